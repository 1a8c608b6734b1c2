// Turns a call such as `items.some((item) => ...)` into a loop before the statement that holds it, so that no closure
// is made, warmed up or called, and what it would have captured can stay in registers. Operands that come earlier in
// the statement are evaluated first, as they were. A statement keeps its first line and its number of lines.
//
// The receiver must be an array or a typed array: no class of ours may give a callback to a method of such a name.

import { parse } from "@babel/parser";

const FORWARD = "let $index = 0, $length = $items.length; $index < $length; $index++";
const BACKWARD = "let $index = $items.length - 1; $index >= 0; $index--";

/** `$value` is what the callback gives for `$item`. Only the searches visit the holes of an array. */
const LOOPS = {
  some: { start: "false", step: "if ($value) { $result = true; break; }" },
  every: { start: "true", step: "if (!$value) { $result = false; break; }" },
  find: { start: "undefined", step: "if ($value) { $result = $item; break; }", isSearch: true },
  findLast: { start: "undefined", step: "if ($value) { $result = $item; break; }", isSearch: true, order: BACKWARD },
  findIndex: { start: "-1", step: "if ($value) { $result = $index; break; }", isSearch: true },
  map: { start: "$copy($items)", step: "$result[$index] = $value;" },
  filter: {
    start: "null",
    step: "if ($value) { if ($result === null) $result = [$item]; else $result.push($item); }",
    end: "$result = $like($items, $result);",
  },
  flatMap: { start: "[]", step: "$spread($result, $value);" },
};

const MENTIONS_LOOP = new RegExp(`\\.(${Object.keys(LOOPS).join("|")})\\(`);
/** The expression that each kind of statement evaluates first, and once. */
const HEADS = {
  ExpressionStatement: "expression",
  ForOfStatement: "right",
  IfStatement: "test",
  ReturnStatement: "argument",
};

const isFunction = ({ type }) => /Function|Method|^Class/.test(type);
const isNode = (value) => typeof value?.type === "string";
const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter(isNode)
    .sort((first, second) => first.start - second.start);
const isPlainMember = (node) => node.type === "MemberExpression" && !node.computed && node.object.type !== "Super";
const lineBreaksIn = (text) => text.split("\n").length - 1;

function isSite({ type, callee, arguments: [callback, ...others] = [] }) {
  if (type !== "CallExpression" || !isPlainMember(callee)) return false;
  if (!Object.hasOwn(LOOPS, callee.property.name) || callback?.type !== "ArrowFunctionExpression") return false;
  const isPlain = (parameter) => parameter.type !== "AssignmentPattern" && parameter.type !== "RestElement";
  return others.length === 0 && !callback.async && callback.params.length <= 2 && callback.params.every(isPlain);
}

/** The operands that are always evaluated, in their order. Null for an expression that is not taken apart. */
function operandsOf(node) {
  switch (node.type) {
    case "CallExpression":
    case "NewExpression":
      if (node.callee.type === "Identifier") return node.arguments;
      return isPlainMember(node.callee) ? [node.callee.object, ...node.arguments] : null;
    case "MemberExpression":
      if (node.object.type === "Super") return null;
      return node.computed ? [node.object, node.property] : [node.object];
    case "ArrayExpression":
      return node.elements.includes(null) ? null : node.elements;
    case "ObjectExpression":
      return node.properties.every((each) => each.type === "ObjectProperty" && !each.computed)
        ? node.properties.map((each) => each.value)
        : null;
    case "BinaryExpression":
      return [node.left, node.right];
    case "UnaryExpression":
      return node.operator === "!" ? [node.argument] : null;
    case "SpreadElement":
      return [node.argument];
    case "ParenthesizedExpression":
    case "TSAsExpression":
      return [node.expression];
    case "AssignmentExpression":
      if (node.operator !== "=") return null;
      if (node.left.type === "Identifier") return [node.right];
      return operandsOf(node.left)?.concat(node.right) ?? null;
    default:
      return null;
  }
}

function hasSite(node) {
  if (isSite(node)) return true;
  if (node.type === "LogicalExpression") return hasSite(node.left) || hasSite(node.right);
  if (node.type === "ConditionalExpression") return [node.test, node.consequent, node.alternate].some(hasSite);
  const operands = operandsOf(node) ?? [];
  const last = operands.findLastIndex(hasSite);
  return last >= 0 && operands.slice(0, last).every(({ type }) => type !== "SpreadElement");
}

function headOf(node) {
  if (node.type !== "VariableDeclaration") return node[HEADS[node.type]] ?? null;
  return node.declarations.length === 1 ? node.declarations[0].init : null;
}

class Inliner {
  constructor(source) {
    this.source = source;
    this.count = 0;
  }

  fresh(name) {
    return `$${name}${this.count++}`;
  }

  /** The node's text, with `replacements` for some of the nodes within it. `exit` makes a return from a callback. */
  print(node, exit, replacements = new Map()) {
    const own = this.source.slice(node.start, node.end);
    if (exit === null && replacements.size === 0 && !MENTIONS_LOOP.test(own)) return own;
    if (node.shorthand && replacements.has(node.value)) return `${own}: ${replacements.get(node.value)}`;
    let text = "";
    let at = node.start;
    for (const child of childrenOf(node)) {
      if (child.start < at) continue; // One name may stand for two nodes, as in `import { name }`.
      text +=
        this.source.slice(at, child.start) + this.printChild(child, node, isFunction(node) ? null : exit, replacements);
      at = child.end;
    }
    return text + this.source.slice(at, node.end);
  }

  printChild(node, parent, exit, replacements) {
    if (replacements.has(node)) return replacements.get(node);
    const isArrowBody = parent.type === "ArrowFunctionExpression" && parent.body === node;
    if (isArrowBody && hasSite(node)) {
      const [before, value] = this.hoist(node);
      return this.withLinesOf(node, `{ ${before} return (${value}); }`);
    }
    if (node.type === "ReturnStatement" && exit !== null) {
      const [before, value] = node.argument === null ? ["", "undefined"] : this.hoist(node.argument);
      return this.withLinesOf(node, `{ ${before} ${exit(value)} }`);
    }
    const head = headOf(node);
    const isInList = /^(BlockStatement|SwitchCase)$/.test(parent.type);
    const canGrow = node.type === "VariableDeclaration" ? isInList : !/^(Program|LabeledStatement)$/.test(parent.type);
    if (head === null || !canGrow || !hasSite(head)) return this.print(node, exit, replacements);
    const [before, value] = this.hoist(head);
    const text = `${before} ${this.print(node, exit, new Map([[head, `(${value})`]]))}`;
    return this.withLinesOf(node, node.type === "VariableDeclaration" ? text : `{ ${text} }`);
  }

  withLinesOf({ start, end }, text) {
    return text + "\n".repeat(lineBreaksIn(this.source.slice(start, end)) - lineBreaksIn(text));
  }

  /** Gives statements, and an expression that has the node's value after them. */
  hoist(node) {
    if (!hasSite(node)) return ["", this.print(node, null)];
    if (isSite(node)) return this.loop(node);
    if (node.type === "LogicalExpression" || node.type === "ConditionalExpression") return this.choice(node);
    const operands = operandsOf(node);
    const last = operands.findLastIndex(hasSite);
    const replacements = new Map();
    let statements = "";
    for (const [index, operand] of operands.slice(0, last + 1).entries()) {
      const [before, value] = this.hoist(operand);
      const name = index < last ? this.fresh("operand") : null;
      statements += name === null ? before : `${before} const ${name} = ${value};`;
      replacements.set(operand, name ?? value);
    }
    return [statements, this.print(node, null, replacements)];
  }

  assign(name, node) {
    const [before, value] = this.hoist(node);
    return `${before} ${name} = ${value};`;
  }

  choice(node) {
    const name = this.fresh("choice");
    const first = this.assign(name, node.test ?? node.left);
    if (node.type === "ConditionalExpression") {
      const [yes, no] = [node.consequent, node.alternate].map((arm) => this.assign(name, arm));
      return [`let ${name}; ${first} if (${name}) { ${yes} } else { ${no} }`, name];
    }
    const goesOn = { "&&": name, "||": `!${name}`, "??": `${name} == null` }[node.operator];
    return [`let ${name}; ${first} if (${goesOn}) { ${this.assign(name, node.right)} }`, name];
  }

  loop({ callee, arguments: [{ params, body }] }) {
    const { start, step, end = "", isSearch = false, order = FORWARD } = LOOPS[callee.property.name];
    const suffix = this.count++;
    const own = (text) => text.replace(/\$(items|item|index|length|value|result|callback)\b/g, `$&_${suffix}`);
    const receiver = this.assign(own("const $items"), callee.object);
    const bindings = params.map((each, at) => `let ${this.print(each, null)} = ${own(["$item", "$index"][at])};`);
    const exit = (value) => `${own("$value")} = (${value}); break ${own("$callback")};`;
    const call =
      body.type === "BlockStatement" ? own("$callback: ") + this.print(body, exit) : this.assign(own("$value"), body);
    const skip = isSearch ? "" : "if ($item === undefined && !($index in $items)) continue;";
    const head = own(`let $result = ${start}; for (${order}) { const $item = $items[$index]; ${skip} let $value;`);
    return [`${receiver} ${head} { ${bindings.join(" ")} ${call} } ${own(`${step} } ${end}`)}`, own("$result")];
  }
}

export function withCallbacksInlined(source) {
  if (!MENTIONS_LOOP.test(source)) return source;
  const options = {
    sourceType: "module",
    plugins: ["typescript"],
    attachComment: false,
    createParenthesizedExpressions: true,
  };
  const { program } = parse(source, options);
  return source.slice(0, program.start) + new Inliner(source).print(program, null) + source.slice(program.end);
}
