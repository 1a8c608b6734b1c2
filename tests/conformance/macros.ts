// Our values for the macros of ACATS's .tst files (user's guide, 5.2.2).

/** Lines have no limit here, so this is the length that RM 2.2(15) asks for. */
const LINE = 200;

const letters = (count: number): string => "A".repeat(count);
const withMiddle = (digit: string): string => `${letters(LINE / 2 - 1)}${digit}${letters(LINE / 2)}`;

const MACROS: Readonly<Record<string, string>> = {
  MAX_IN_LEN: String(LINE),
  MAX_STRING_LITERAL: `"${letters(LINE - 2)}"`,
  BIG_ID1: `${letters(LINE - 1)}1`,
  BIG_ID2: `${letters(LINE - 1)}2`,
  BIG_ID3: withMiddle("3"),
  BIG_ID4: withMiddle("4"),
  BIG_STRING1: `"${letters(LINE / 2)}"`,
  BIG_STRING2: `"${letters(LINE / 2 - 1)}1"`,
  BLANKS: " ".repeat(LINE - 20),
  ACC_SIZE: "32",
  ALIGNMENT: "4",
  COUNT_LAST: "2147483647",
  FIELD_LAST: "255",
  ENTRY_ADDRESS: "Entry_Place (0)",
  ENTRY_ADDRESS1: "Entry_Place (1)",
  ENTRY_ADDRESS2: "Entry_Place (2)",
  VARIABLE_ADDRESS: "Variable_Place (0)",
  VARIABLE_ADDRESS1: "Variable_Place (1)",
  VARIABLE_ADDRESS2: "Variable_Place (2)",
  FORM_STRING: '""',
  FORM_STRING2: '"CANNOT_RESTRICT_FILE_CAPACITY"',
  GREATER_THAN_DURATION: "75_000.0",
  LESS_THAN_DURATION: "-75_000.0",
  ILLEGAL_EXTERNAL_FILE_NAME1: "absent/folder/first",
  ILLEGAL_EXTERNAL_FILE_NAME2: "absent/folder/second",
  INAPPROPRIATE_LINE_LENGTH: "-1",
  INAPPROPRIATE_PAGE_LENGTH: "-1",
  INTEGER_FIRST: "-2147483648",
  INTEGER_LAST: "2147483647",
  MIN_INT: "-9223372036854775808",
  MAX_INT: "9223372036854775807",
  NAME: "LONG_LONG_INTEGER",
  MACHINE_CODE_STATEMENT: "NULL;",
  OPTIONAL_DISC: "",
  RECORD_DEFINITION: "NEW INTEGER;",
  RECORD_NAME: "NO_SUCH_MACHINE_CODE_TYPE",
  TASK_SIZE: "32",
  TASK_STORAGE_SIZE: "8192",
};

export function substituteMacros(text: string): string {
  return text.replace(/\$([A-Z][A-Z0-9_]*)/g, (macro, name: string) => MACROS[name] ?? macro);
}

/** In an .aw file, a character outside ASCII is written as its code in brackets. */
export function substituteBrackets(text: string): string {
  return text.replace(/\["([0-9A-F]{2,4})"\]/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
