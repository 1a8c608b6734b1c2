// Statements (RM 5, 6.5, 9.5 to 9.8, 11): from the syntax tree to the typed tree.

export { checkExpressionFunction } from "./returns.ts";
export { checkBodyStatements } from "./sequences.ts";
