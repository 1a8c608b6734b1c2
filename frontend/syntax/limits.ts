// Bounds on the text that we accept. They keep the recursion of every later phase within the stack.

/** Constructs within constructs: parentheses, statements, declarations, variants. */
export const DEEPEST_NESTING = 250;

/** Operators, or parts of a name, that follow one another with no parentheses between. */
export const LONGEST_CHAIN = 2000;

/** The exponent of a numeric literal, and the number of its characters. */
export const LARGEST_EXPONENT = 20_000;

/** Syntax errors in one file. */
export const MOST_ERRORS = 500;
