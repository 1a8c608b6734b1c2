// The syntax tree of Ada 2012 and the Ada 2022 forms that we accept. Use it as `import type * as syntax`.
// Nodes are plain data that never change. An absent part is `null`; where a sequence allows pragmas, they are in it.

export type * from "./tree-declarations.ts";
export type * from "./tree-expressions.ts";
export type * from "./tree-statements.ts";
export type * from "./tree-types.ts";
