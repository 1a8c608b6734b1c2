// An esbuild plugin that steers the compiler's code round the slow paths of V8, so that the sources need not.
//
// A build is over before V8 has optimised most of the compiler. Until then the iterator protocol costs a call and an
// object for each element, and it doubles the bytecode to be optimised. So `for...of` and array patterns index an
// array instead. Anything else still gets its iterator, but is not closed when a loop is left early, and a pattern
// runs it to its end. `flatMap` and `flat` call into V8's run-time for each element, so they become plain loops, and
// must be given no sparse array. No line moves, so source maps still hold.

import { readFileSync } from "node:fs";
import { parse } from "@babel/parser";
import MagicString from "magic-string";

/** These are added to each module, and the bundler drops the unused ones. */
function $asArray(items) {
  return Array.isArray(items) ? items : [...items];
}

function $flatMap(items, map) {
  const all = [];
  for (let index = 0; index < items.length; index++) {
    const part = map === undefined ? items[index] : map(items[index], index, items);
    if (!Array.isArray(part)) all.push(part);
    else for (let at = 0; at < part.length; at++) all.push(part[at]);
  }
  return all;
}

/** Children first. */
function forEachNode(node, visit) {
  for (const key in node) {
    const child = node[key];
    if (Array.isArray(child)) for (const each of child) each?.type && forEachNode(each, visit);
    else if (child?.type) forEachNode(child, visit);
  }
  visit(node);
}

const isPlainPattern = ({ type, elements, typeAnnotation }) =>
  type === "ArrayPattern" && !typeAnnotation && elements.every((each) => each?.type === "Identifier");

const byIndex = ({ elements }) => `{ ${elements.map(({ name }, index) => `${index}: ${name}`).join(", ")} }`;

function replace(text, start, end, replacement) {
  const lineBreaks = text.original.slice(start, end).replace(/[^\n]/g, "");
  text.overwrite(start, end, replacement + lineBreaks, { contentOnly: true });
}

function indexLoop(text, { left, right, body }) {
  const { id } = left.declarations[0];
  const element = "$iterator === null ? $items[$index++] : $step.value";
  const binding = isPlainPattern(id)
    ? `${byIndex(id)} = $asArray(${element})`
    : `${text.original.slice(id.start, id.end).replaceAll("\n", " ")} = ${element}`;
  const start = "$iterator = Array.isArray($items) ? null : $items[Symbol.iterator](), $index = 0, $step";
  const test = "$iterator === null ? $index < $items.length : !($step = $iterator.next()).done";
  replace(text, left.start, right.extra?.parenStart ?? right.start, "let $items = (");
  const close = text.original.lastIndexOf(")", body.start - 1);
  replace(text, close, close + 1, `), ${start}; ${test}; ) { ${left.kind} ${binding};`);
  text.appendLeft(body.end, " }");
}

function indexPattern(text, { id, init, end }) {
  replace(text, id.start, init.extra?.parenStart ?? init.start, `${byIndex(id)} = $asArray(`);
  text.appendLeft(end, ")");
}

function isFlattening({ type, callee, arguments: { length } = [] }) {
  if (type !== "CallExpression" || callee.type !== "MemberExpression" || callee.computed) return false;
  return callee.property.name === (length === 0 ? "flat" : "flatMap");
}

function flattenInLoop(text, { start, callee }) {
  const { property } = callee;
  text.prependRight(start, "$flatMap(");
  replace(text, property.start - 1, text.original.indexOf("(", property.end) + 1, ", ");
}

export function withFastPaths(source) {
  const text = new MagicString(source);
  const { program } = parse(source, { sourceType: "module", plugins: ["typescript"], attachComment: false });
  forEachNode(program, (node) => {
    if (node.type === "ForOfStatement" && !node.await && node.left.type === "VariableDeclaration")
      indexLoop(text, node);
    else if (node.type === "VariableDeclarator" && node.init && isPlainPattern(node.id)) indexPattern(text, node);
    else if (isFlattening(node)) flattenInLoop(text, node);
  });
  return `${text}\n${$asArray}\n${$flatMap}\n`;
}

const results = new Map();

export const fastPaths = {
  name: "fast-paths",
  setup(build) {
    build.onLoad({ filter: /[\\/](frontend|ir|backend-arm)[\\/].*\.ts$/ }, ({ path }) => {
      if (!results.has(path)) results.set(path, withFastPaths(readFileSync(path, "utf8")));
      return { contents: results.get(path), loader: "ts" };
    });
  },
};
