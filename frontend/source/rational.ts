// Exact fractions, for the static values of real types (RM 4.9(33)).

function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  let [one, other] = [left < 0n ? -left : left, right < 0n ? -right : right];
  while (other !== 0n) [one, other] = [other, one % other];
  return one;
}

/** Always in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  readonly numerator: bigint;
  readonly denominator: bigint;

  private constructor(numerator: bigint, denominator: bigint) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The denominator must not be zero. */
  static of(numerator: bigint, denominator = 1n): Rational {
    if (denominator === 1n) return new Rational(numerator, 1n);
    if (denominator === 0n) throw new Error("a fraction with a denominator of zero");
    const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    return new Rational(numerator / divisor, denominator / divisor);
  }

  static from(value: bigint | Rational): Rational {
    return typeof value === "bigint" ? new Rational(value, 1n) : value;
  }

  get sign(): number {
    return this.numerator === 0n ? 0 : this.numerator < 0n ? -1 : 1;
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.negated() : this;
  }

  plus(other: Rational): Rational {
    const numerator = this.numerator * other.denominator + other.numerator * this.denominator;
    return Rational.of(numerator, this.denominator * other.denominator);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  dividedBy(other: Rational): Rational {
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  power(exponent: bigint): Rational {
    if (exponent < 0n) return Rational.ONE.dividedBy(this.power(-exponent));
    return new Rational(this.numerator ** exponent, this.denominator ** exponent);
  }

  /** Negative, zero or positive, as this is below, equal to or above the other. */
  compare(other: Rational): number {
    const difference = this.numerator * other.denominator - other.numerator * this.denominator;
    return difference === 0n ? 0 : difference < 0n ? -1 : 1;
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  truncate(): bigint {
    return this.numerator / this.denominator;
  }

  floor(): bigint {
    return this.truncate() - (this.numerator < 0n && !this.isInteger ? 1n : 0n);
  }

  ceiling(): bigint {
    return -this.negated().floor();
  }

  /** To the nearest integer; a half goes away from zero (RM 4.6(33)). */
  round(): bigint {
    return (2n * this.numerator + BigInt(this.sign) * this.denominator) / (2n * this.denominator);
  }

  /** To the nearest integer; a half goes to the even one. */
  roundToEven(): bigint {
    const rounded = this.round();
    return this.denominator === 2n && rounded % 2n !== 0n ? rounded - BigInt(this.sign) : rounded;
  }

  /** The greatest E with 2**E <= abs this, which must not be zero. */
  binaryExponent(): number {
    const { numerator, denominator } = this.abs();
    const guess = numerator.toString(2).length - denominator.toString(2).length;
    return this.abs().compare(powerOfTwo(guess)) >= 0 ? guess : guess - 1;
  }

  /** The nearest IEEE value of that width, ties to even; an infinity if it is too large. */
  toNumber(bits: 32 | 64 = 64): number {
    if (this.numerator === 0n) return 0;
    const [precision, leastExponent] = bits === 32 ? [24, -149] : [53, -1074];
    const unit = Math.max(this.binaryExponent() - precision + 1, leastExponent);
    const value = Number(this.dividedBy(powerOfTwo(unit)).roundToEven()) * 2 ** unit;
    return bits === 32 ? Math.fround(value) : value;
  }

  /** The exact value of a finite number. */
  static ofNumber(value: number): Rational {
    let [scaled, exponent] = [value, 0];
    while (!Number.isInteger(scaled)) [scaled, exponent] = [scaled * 2, exponent - 1];
    return Rational.of(BigInt(scaled)).times(powerOfTwo(exponent));
  }

  toString(): string {
    return this.isInteger ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

export function powerOfTwo(exponent: number): Rational {
  return exponent >= 0 ? Rational.of(1n << BigInt(exponent)) : Rational.of(1n, 1n << BigInt(-exponent));
}
