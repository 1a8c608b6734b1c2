// The parsed form of a GNU ld script.
import type { SourceLocation } from "../image.ts";

export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "choice"; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  /** A function of a name, such as `ORIGIN(flash)`. */
  | { readonly kind: "query"; readonly query: string; readonly name: string }
  /** A function of values, such as `ALIGN(4)`. */
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] };

export interface Assignment {
  readonly kind: "assignment";
  readonly location: SourceLocation;
  /** `.` is the location counter. */
  readonly name: string;
  readonly value: Expression;
  /** `PROVIDE`: takes effect only if no object defines the symbol. */
  readonly provide: boolean;
}

export interface Assertion {
  readonly kind: "assertion";
  readonly location: SourceLocation;
  readonly test: Expression;
  readonly message: string;
}

export type SortOrder = "none" | "name" | "alignment" | "priority";

export interface InputRule {
  readonly kind: "input";
  readonly file: RegExp;
  readonly excludedFiles: readonly RegExp[];
  readonly sections: readonly RegExp[];
  readonly sort: SortOrder;
  readonly keep: boolean;
}

export interface DataCommand {
  readonly kind: "data";
  readonly location: SourceLocation;
  /** Bytes; 0 for `FILL`. */
  readonly size: number;
  readonly value: Expression;
}

export type SectionCommand = Assignment | Assertion | InputRule | DataCommand;

export interface OutputRule {
  readonly kind: "output";
  readonly location: SourceLocation;
  readonly name: string;
  readonly address: Expression | null;
  readonly loadAddress: Expression | null;
  readonly alignment: Expression | null;
  readonly inputAlignment: Expression | null;
  readonly fill: Expression | null;
  readonly noLoad: boolean;
  readonly region: string | null;
  readonly loadRegion: string | null;
  readonly commands: SectionCommand[];
}

export interface RegionRule {
  readonly kind: "region";
  readonly location: SourceLocation;
  readonly name: string;
  readonly attributes: string;
  readonly origin: Expression;
  readonly length: Expression;
}

export type Command = Assignment | Assertion | OutputRule | RegionRule;

export interface Script {
  entry: string | null;
  /** Symbols that `EXTERN` keeps. */
  readonly externs: string[];
  readonly regionAliases: Map<string, string>;
  readonly commands: Command[];
}
