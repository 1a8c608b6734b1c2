// An esbuild plugin that steers the compiler's code round the slow paths of V8, so that the sources need not.
//
// A build is over before V8 has optimised most of the compiler. Until then the iterator protocol costs a call and an
// object for each element, and it doubles the bytecode to be optimised. So `for...of` and array patterns index an
// array instead. Anything else still gets its iterator, but is not closed when a loop is left early, and a pattern
// runs it to its end. `flatMap` and `flat` call into V8's run-time for each element, so they become plain loops, and
// must be given no sparse array.
//
// V8 gives arrays different hidden classes by their history: `[]` starts as a list of small integers, and `map` makes
// a list with holes once it is optimised. Each new class that reaches optimised code throws that code away. So
// literals, `map` and `filter` make the one class that a rest parameter has. No line moves here, so source maps
// still hold, but for the lines within a statement that inline-callbacks.js has rewritten first.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "@babel/parser";
import MagicString from "magic-string";
import * as routines from "./fast-routines.js";
import { withCallbacksInlined } from "./inline-callbacks.js";

const ROUTINES = fileURLToPath(new URL("fast-routines.js", import.meta.url));
const IMPORT = `import { ${Object.keys(routines)} } from ${JSON.stringify(ROUTINES)};`;
/** The routine that stands for a method, by the method's name and its number of arguments. */
const METHODS = { "flat 0": "$flatMap", "flatMap 1": "$flatMap", "map 1": "$map", "filter 1": "$filter" };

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

function routineFor({ type, callee, arguments: { length } = [] }) {
  if (type !== "CallExpression" || callee.type !== "MemberExpression" || callee.computed) return undefined;
  return METHODS[`${callee.property.name} ${length}`];
}

function callRoutine(text, node) {
  const { property } = node.callee;
  text.prependRight(node.start, `${routineFor(node)}(`);
  replace(text, property.start - 1, text.original.indexOf("(", property.end) + 1, ", ");
}

/** A literal of strings alone is left, since all its copies share one store. */
function isPlainList({ type, elements }) {
  if (type !== "ArrayExpression" || elements.some((each) => each === null || each.type === "SpreadElement"))
    return false;
  return elements.length === 0 || elements.some((each) => each.type !== "StringLiteral");
}

function callList(text, { start, end }) {
  replace(text, start, start + 1, "$list(");
  replace(text, end - 1, end, ")");
}

export function withFastPaths(original) {
  const source = withCallbacksInlined(original);
  const text = new MagicString(source);
  const { program } = parse(source, { sourceType: "module", plugins: ["typescript"], attachComment: false });
  forEachNode(program, (node) => {
    if (node.type === "ForOfStatement" && !node.await && node.left.type === "VariableDeclaration")
      indexLoop(text, node);
    else if (node.type === "VariableDeclarator" && node.init && isPlainPattern(node.id)) indexPattern(text, node);
    else if (routineFor(node) !== undefined) callRoutine(text, node);
    else if (isPlainList(node)) callList(text, node);
  });
  return `${text}\n${IMPORT}\n`;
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
