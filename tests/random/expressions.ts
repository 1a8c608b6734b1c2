// Random Ada expressions. None has a side effect and all that can fail raise Constraint_Error, so the order of their
// evaluation does not matter. Each one that can fail is passed through a function, so that no compiler may use the
// freedom of RM 11.6 to leave its check out.
import type { Random } from "../support/random.ts";

export interface ScalarType {
  readonly name: string;
  readonly low: bigint;
  readonly high: bigint;
  readonly isModular: boolean;
}

const signed = (name: string, bits: bigint): ScalarType => ({
  name,
  low: -(1n << (bits - 1n)),
  high: (1n << (bits - 1n)) - 1n,
  isModular: false,
});
const modular = (name: string, bits: bigint): ScalarType => ({
  name,
  low: 0n,
  high: (1n << bits) - 1n,
  isModular: true,
});

export const INTEGER = signed("Integer", 32n);
export const WIDE = signed("Integer_64", 64n);
export const WORD = modular("Unsigned_32", 32n);
export const TYPES: readonly ScalarType[] = [
  INTEGER,
  WIDE,
  WORD,
  modular("Unsigned_8", 8n),
  modular("Unsigned_16", 16n),
  modular("Unsigned_64", 64n),
  signed("Integer_8", 8n),
  signed("Integer_16", 16n),
];

/** A variable, a constant or a component. Its subtype may be narrower than its type. */
export interface Scalar {
  readonly name: string;
  readonly type: ScalarType;
  readonly isVariable: boolean;
  readonly low: bigint;
  readonly high: bigint;
  /** Whether to name it may raise Constraint_Error. */
  readonly canFail?: boolean;
}

export function scalar(name: string, type: ScalarType, isVariable = true, low = type.low, high = type.high): Scalar {
  return { name, type, isVariable, low, high };
}

export const subtypeOf = ({ type, low, high }: Scalar): string =>
  low === type.low && high === type.high ? type.name : `${type.name} range ${low} .. ${high}`;

export function randomScalar(random: Random, name: string): Scalar {
  if (random.chance(0.7)) return scalar(name, random.chance(0.4) ? INTEGER : random.pick(TYPES));
  return scalar(name, INTEGER, true, BigInt(random.pick([0, 0, 1, -8])), BigInt(random.pick([3, 7, 10, 100, 4095])));
}

/** Makes an Integer expression, whose own operands have at most this depth. */
export type Term = (make: Expressions, depth: number) => string;

export interface Vector {
  readonly name: string;
  readonly typeName: string;
  readonly component: Scalar;
  /** Null for a parameter, whose bounds are its actual's. */
  readonly bounds: readonly [number, number] | null;
}

export interface Scope {
  readonly scalars: readonly Scalar[];
  readonly vectors: readonly Vector[];
  readonly flags: readonly string[];
  readonly counters: readonly string[];
  /** Functions without side effects, of an Integer and a Vector, that give an Integer. */
  readonly functions: readonly string[];
  readonly terms: readonly Term[];
}

export const EMPTY_SCOPE: Scope = { scalars: [], vectors: [], flags: [], counters: [], functions: [], terms: [] };

const RELATIONS = ["=", "/=", "<", "<=", ">", ">="];

export class Expressions {
  readonly random: Random;
  private readonly scope: Scope;

  constructor(random: Random, scope: Scope) {
    this.random = random;
    this.scope = scope;
  }

  /** Mostly small, and otherwise near a limit or a power of two. */
  literal({ low, high }: { low: bigint; high: bigint }): string {
    const { random } = this;
    const near = random.pick([low, high, 1n << BigInt(random.between(2, 62))]) + BigInt(random.between(-1, 1));
    const wanted = random.chance(0.8) ? BigInt(random.between(-3, 20)) : near;
    const value = wanted >= low && wanted <= high ? wanted : low + (BigInt.asUintN(64, wanted) % (high - low + 1n));
    return value < 0n ? `(${value})` : `${value}`;
  }

  /** Never static, so that no value of it can make the program illegal. */
  value(type: ScalarType, depth: number): string {
    const { random } = this;
    if (depth <= 0 || random.chance(0.15)) return this.leaf(type);
    if (this.scope.terms.length > 0 && random.chance(0.2)) {
      return this.converted(type, INTEGER, () => `Same (Integer'(${random.pick(this.scope.terms)(this, depth - 1)}))`);
    }
    const left = (): string => this.value(type, depth - 1);
    const right = (): string => (random.chance(0.45) ? this.literal(type) : left());
    const divisor = (): string => (random.chance(0.7) ? `${random.pick([2, 3, 4, 7, 8, 10, 16, 100, 127])}` : left());
    switch (random.between(0, 11)) {
      case 0:
        return `Same (${left()} ${random.pick(["/", "mod", "rem"])} ${divisor()})`;
      case 1:
        return `${type.name}'${random.pick(["Min", "Max"])} (${left()}, ${right()})`;
      case 2:
        return `${type.name}'(if ${this.condition(depth - 1)} then ${left()} else ${right()})`;
      case 3:
        return this.converted(type, random.pick(TYPES), (from) => this.value(from, depth - 1));
      case 4:
      case 5: {
        const vector = random.pick(this.scope.vectors);
        return this.converted(type, vector.component.type, () => `Same (${this.element(vector)})`);
      }
      case 6:
        return type.isModular ? this.shift(type, left()) : `Same (${random.pick(["abs ", "-"])}${left()})`;
      case 7:
        return this.converted(type, INTEGER, () => this.call(depth - 1));
      default: {
        const operators = type.isModular ? ["+", "-", "*", "and", "or", "xor"] : ["+", "+", "-", "-", "*"];
        return `Same (${left()} ${random.pick(operators)} ${right()})`;
      }
    }
  }

  /** A value that is usually within the target's subtype. */
  valueFor(target: Scalar, depth: number): string {
    const { type, low, high } = target;
    const value = this.value(type, depth);
    if (low !== type.low || high !== type.high) {
      return this.random.chance(0.9) ? `${value} mod ${high - low + 1n} + (${low})` : value;
    }
    return !type.isModular && this.random.chance(0.5)
      ? `${value} rem ${this.random.pick([9, 100, 4096].filter((each) => each <= high))}`
      : value;
  }

  condition(depth: number): string {
    const { random, scope } = this;
    const choice = random.between(depth > 0 ? 0 : 2, 8);
    const inner = (): string => this.condition(depth - 1);
    if (choice === 0) return `(${inner()} ${random.pick(["and then", "or else", "xor"])} ${inner()})`;
    if (choice === 1) return `(not ${inner()})`;
    if (choice === 2) return random.pick(scope.flags);
    if (choice === 3) return `Bits (${this.index({ name: "Bits" })})`;
    if (choice === 4) return `(${this.value(INTEGER, depth)} in ${this.small()} .. ${random.between(0, 30)})`;
    const type = random.chance(0.6) ? INTEGER : random.pick(TYPES);
    const start = `${this.value(type, depth)} ${random.pick(RELATIONS)}`;
    return `(${start} ${random.chance(0.5) ? this.literal(type) : this.leaf(type)})`;
  }

  /** An Integer near the bounds of the arrays. */
  small(): string {
    const { random, scope } = this;
    if (scope.counters.length > 0 && random.chance(0.5)) return random.pick(scope.counters);
    return `Same (${this.leaf(INTEGER)} mod ${random.between(2, 9)})`;
  }

  element(vector: Vector): string {
    return `${vector.name} (${this.index(vector)})`;
  }

  index({ name }: { name: string }, dimension = 1): string {
    const { random, scope } = this;
    const attribute = (designator: string): string => `${name}'${designator}${dimension > 1 ? ` (${dimension})` : ""}`;
    if (scope.counters.length > 0 && random.chance(0.6)) {
      const counter = random.pick(scope.counters);
      return random.pick([
        counter,
        counter,
        `${counter} + 1`,
        `${counter} - 1`,
        `${attribute("Last")} - ${counter}`,
        `2 * ${counter}`,
      ]);
    }
    return random.chance(0.1)
      ? this.small()
      : `${attribute("First")} + ${this.leaf(INTEGER)} mod ${attribute("Length")}`;
  }

  /** All or part of an array of the type `Vector`. */
  slice(): string {
    const { name } = this.random.pick(this.scope.vectors.filter(({ typeName }) => typeName === "Vector"));
    return this.random.chance(0.5) ? name : `${name} (${name}'First + ${this.random.between(0, 2)} .. ${this.small()})`;
  }

  private leaf(type: ScalarType): string {
    const { random, scope } = this;
    const own = scope.scalars.filter((scalar) => scalar.type === type);
    const { name, canFail, type: from } = random.pick(own.length > 0 && random.chance(0.85) ? own : scope.scalars);
    return this.converted(type, from, () => (canFail ? `Same (${name})` : name));
  }

  private converted(to: ScalarType, from: ScalarType, make: (type: ScalarType) => string): string {
    const value = make(from);
    if (to === from) return value;
    if (to.isModular && from.high >> 63n === 0n && this.random.chance(0.9)) return `${to.name}'Mod (${value})`;
    const fits = from.low >= to.low && from.high <= to.high;
    return `Same (${to.name} (${fits || this.random.chance(0.1) ? value : `${value} mod 127`}))`;
  }

  private shift(type: ScalarType, value: string): string {
    const { random } = this;
    const operation = random.pick([
      "Shift_Left",
      "Shift_Right",
      "Shift_Right_Arithmetic",
      "Rotate_Left",
      "Rotate_Right",
    ]);
    // GNAT 12 does not evaluate a value that is shifted out altogether, so it would miss its exceptions.
    const mayFail = /Same|Compute/.test(value) && operation.startsWith("Shift");
    const limit = mayFail ? type.high.toString(2).length : 70;
    const amount = random.chance(0.7)
      ? (random.between(0, 7) * random.pick([1, 1, 4, 9])) % limit
      : `${this.leaf(INTEGER)} mod ${limit}`;
    return `${operation} (${value}, ${amount})`;
  }

  private call(depth: number): string {
    const { random, scope } = this;
    if (scope.functions.length === 0) return `Same (Boolean'Pos (${this.condition(depth)}) * Seed)`;
    const vector = random.chance(0.25) ? `Ramp (${this.small()}, ${this.leaf(INTEGER)} rem 50)` : this.slice();
    const start = `${random.pick(scope.functions)} (${this.value(INTEGER, depth)}`;
    return `${start}, ${random.chance(0.15) ? `${vector} & ${this.slice()}` : vector})`;
  }
}
