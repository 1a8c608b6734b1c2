// What a debugger is told of the source: types, variables, and the calls that were inlined.
import { NO_POSITION, type Position } from "./instruction.ts";
import type { DataSymbol, Slot } from "./module.ts";

/** A number that may depend on the object being described. */
export type Formula =
  | number
  | bigint
  /** An integer in memory, at a distance from the object's address. */
  | { readonly kind: "field"; readonly offset: number; readonly size: number; readonly isSigned: boolean }
  | {
      readonly kind: "add" | "subtract" | "multiply" | "and" | "shiftRight" | "maximum";
      readonly left: Formula;
      readonly right: Formula;
    };

export interface DebugMember {
  readonly name: string;
  readonly type: DebugType;
  /** In bytes from the start of the record. */
  readonly offset: Formula;
  readonly bitField: { readonly first: number; readonly bits: number } | null;
}

export interface DebugMembers {
  readonly members: readonly DebugMember[];
  readonly variantPart: { readonly selector: DebugMember; readonly variants: readonly DebugVariant[] } | null;
}

export interface DebugVariant extends DebugMembers {
  /** Null for the default. */
  readonly values: readonly { readonly low: bigint; readonly high: bigint }[] | null;
}

/** An array in a record may have a member of that record as a bound. */
export type DebugBound = Formula | { readonly kind: "member"; readonly member: DebugMember };

export interface DebugDimension {
  readonly index: DebugType;
  readonly low: DebugBound;
  readonly high: DebugBound;
}

export type DebugShape =
  | { readonly kind: "signed" | "unsigned" | "boolean" | "character" | "float"; readonly size: number }
  | { readonly kind: "fixed"; readonly size: number; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly kind: "enumeration"; readonly size: number; readonly literals: readonly (readonly [string, bigint])[] }
  | {
      readonly kind: "range";
      readonly size: number;
      readonly base: DebugType;
      readonly low: bigint;
      readonly high: bigint;
    }
  | {
      readonly kind: "array";
      readonly component: DebugType;
      readonly dimensions: readonly DebugDimension[];
      readonly strideBits: number | null;
      /** The object starts with the address of the components, and not with the components. */
      readonly isIndirect: boolean;
    }
  | ({ readonly kind: "record"; readonly size: Formula } & DebugMembers)
  /** The target is asked for late, since it may lead back to this type. */
  | { readonly kind: "pointer"; readonly target: () => DebugType | null };

export type DebugType = DebugShape & { readonly name: string | null };

/** The part of a function's source in which some of its variables are visible. */
export interface DebugScope {
  readonly parent: DebugScope | null;
  readonly start: Position;
  readonly end: Position;
}

export interface DebugVariable {
  readonly name: string;
  readonly type: () => DebugType;
  readonly position: Position;
  readonly isParameter: boolean;
  readonly scope: DebugScope | null;
  readonly storage: Slot | DataSymbol;
  readonly offset: number;
  /** The storage holds the variable's address. */
  readonly isIndirect: boolean;
}

/** One call that was replaced by its callee's code. */
export interface InlinedCall {
  readonly name: string;
  readonly declaration: Position;
  /** Of the call, which may itself be in inlined code. */
  readonly position: Position;
}

const FIRST_INLINED = 2 ** 29;

/** Gives inlined code positions of its own, which say through which calls it came. Passes copy them as any others. */
export class InlinedPositions {
  private readonly sources: Position[] = [];
  private readonly calls: InlinedCall[] = [];

  /** The place in the source, whether or not the code was inlined. */
  sourceOf(position: Position): Position {
    return position < FIRST_INLINED ? position : this.sources[position - FIRST_INLINED];
  }

  /** The innermost call that the code was inlined for. */
  callOf(position: Position): InlinedCall | null {
    return position < FIRST_INLINED ? null : this.calls[position - FIRST_INLINED];
  }

  /** Maps the positions of a callee's code to those of its copy for one call. */
  through(outermost: InlinedCall): (position: Position) => Position {
    const positions = new Map<Position, Position>([[NO_POSITION, outermost.position]]);
    const copies = new Map<InlinedCall | null, InlinedCall>([[null, outermost]]);
    const map = (position: Position): Position => {
      let mapped = positions.get(position);
      if (mapped === undefined) {
        const inner = this.callOf(position);
        if (inner !== null && !copies.has(inner)) copies.set(inner, { ...inner, position: map(inner.position) });
        this.calls.push(copies.get(inner) ?? outermost);
        mapped = FIRST_INLINED + this.sources.push(this.sourceOf(position)) - 1;
        positions.set(position, mapped);
      }
      return mapped;
    };
    return map;
  }
}
