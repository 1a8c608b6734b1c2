// Scalar types other than the machine's integers, with only the operations whose results the language or IEEE 754 fix.
import type { Random } from "../../support/random.ts";
import { type Expressions, INTEGER } from "../expressions.ts";
import { type Feature, mixing, NESTED } from "../feature.ts";

export function floats(random: Random): Feature {
  const real = (make: Expressions, depth: number): string => {
    if (depth <= 0) return random.pick(["Gain", "Offset", `Real (${make.value(INTEGER, 0)} rem 5000)`]);
    const left = real(make, depth - 1);
    const right = random.chance(0.4) ? random.pick(["0.5", "0.1", "3.0", "1.0", "0.0"]) : real(make, depth - 1);
    return random.pick([
      `(${left} ${random.pick(["+", "-", "*"])} ${right})`,
      `(${left} / (abs ${right} + 1.0))`,
      `(${random.pick(["-", "abs "])}${left})`,
      `Real'${random.pick(["Min", "Max"])} (${left}, ${right})`,
      `Real'${random.pick(["Floor", "Ceiling", "Truncation", "Rounding"])} (${left})`,
      `Real'(if ${left} ${random.pick(["<", "<=", "=", ">"])} ${right} then Gain else Offset)`,
    ]);
  };
  const limited = (value: string): string => `Real'Max (-1.0E4, Real'Min (1.0E4, ${value}))`;
  return {
    declarations: `type Real is digits ${random.pick([6, 6, 15])};
Gain   : Real := Real (Seed) / 7.0;
Offset : Real := -2.5;`,
    terms: [
      (make, depth) => `Integer (${real(make, Math.min(depth + 1, 2))})`,
      (make) => `Boolean'Pos (${real(make, 1)} ${random.pick(["<", ">=", "/="])} ${real(make, 0)})`,
    ],
    statements: [(make) => [`${random.pick(["Gain", "Offset"])} := ${limited(real(make, 2))};`]],
    summary: [mixing("Integer (Gain * 4096.0)"), mixing("Integer (Offset * 4096.0)")],
  };
}

export function fixedPoint(random: Random): Feature {
  const small = random.pick(["2.0**(-4)", "2.0**(-12)", "0.01", "0.125"]);
  const amount = (make: Expressions): string =>
    random.pick(["Level", "Level", "(-Level)", "(abs Level)", `Kept (Amount (${make.value(INTEGER, 0)} rem 120))`]);
  const sum = (make: Expressions): string =>
    random.pick([
      `Kept (${amount(make)} ${random.pick(["+", "-"])} ${amount(make)})`,
      `Kept (${amount(make)} * ${make.small()})`,
      `Kept (${amount(make)} + ${random.between(1, 99)} * Amount'Small)`,
    ]);
  return {
    declarations: `type Amount is delta ${small} range -400.0 .. 400.0 with Small => ${small}, Size => 32;
Level : Amount := 1.5;
function Kept (X : Amount) return Amount is (X);`,
    terms: [
      (make) => `Integer (${sum(make)})`,
      (make) => `Boolean'Pos (${sum(make)} ${random.pick(["<", ">=", "="])} ${amount(make)})`,
    ],
    statements: [(make) => [`Level := ${sum(make)};`]],
    summary: [mixing("Integer (Level / Amount'(Amount'Small))")],
  };
}

export function oddModuli(random: Random): Feature {
  const modulus = random.pick([2 ** 3, 2 ** 12, 2 ** 24, 2 ** 31, 7, 251, 65521, 2 ** 31 - 1]);
  const operators = Number.isInteger(Math.log2(modulus)) ? ["+", "-", "*", "and", "or", "xor"] : ["+", "-", "*"];
  const residue = (make: Expressions, depth: number): string => {
    if (depth <= 0) return random.pick(["Phase", `Residue (${make.value(INTEGER, 0)} mod ${Math.min(modulus, 9999)})`]);
    const left = residue(make, depth - 1);
    const right = random.chance(0.4) ? `${random.pick([1, 2, 5, modulus - 1])}` : residue(make, depth - 1);
    const binary = `(${left} ${random.pick(operators)} ${right})`;
    return random.pick([binary, binary, binary, `(not ${left})`, `(-${left})`, `(${left} ** ${random.between(0, 3)})`]);
  };
  return {
    declarations: `type Residue is mod ${modulus};\nPhase : Residue := Residue (Seed);`,
    terms: [(make) => `Integer (${residue(make, 2)})`],
    statements: [(make) => [`Phase := ${residue(make, 2)};`]],
    summary: [mixing("Phase")],
  };
}

export function enumerations(random: Random): Feature {
  const literals = ["Off", "Warm", "Ready", "Busy", "Fault"];
  let code = random.pick([-3, 0, 1]);
  const codes = literals.map(() => {
    code += random.pick([1, 1, 2, 40]);
    return code;
  });
  const mode = (make: Expressions): string =>
    random.pick([
      "State",
      "State",
      // GNAT 12 does not raise Constraint_Error past the end of a type that has a representation clause.
      "Mode'Succ (Mode'Min (State, Busy))",
      "Mode'Pred (Mode'Max (State, Warm))",
      `Chosen (Mode'Val (${make.small()}))`,
      "Following (State)",
    ]);
  return {
    declarations: `type Mode is (${literals.join(", ")});
${random.chance(0.6) ? `for Mode use (${codes.join(", ")});` : ""}
State     : Mode := Mode'Val (Seed);
Following : constant array (Mode) of Mode := (${literals.map(() => random.pick(literals)).join(", ")});
Visits    : array (Mode) of Integer := (others => 0);
function Chosen (X : Mode) return Mode is (X);`,
    terms: [
      (make) => `Mode'Pos (${mode(make)})`,
      (make) => `Visits (${mode(make)})`,
      (make) => `Boolean'Pos (${mode(make)} in ${random.pick(["Warm .. Busy", "Off | Busy", "State .. Fault"])})`,
      (make, depth) =>
        `case Mode'(${mode(make)}) is when Off | Busy => 7, when Warm => ${make.value(INTEGER, depth)}, when others => -1`,
    ],
    statements: [
      (make) => [`State := ${mode(make)};`],
      (make) => [`Visits (${mode(make)}) := ${make.value(INTEGER, 1)};`],
      (make) => [
        `case Mode'(${mode(make)}) is`,
        ...["Off", "Warm | Fault", "Ready .. Busy"].flatMap((choice) => [`when ${choice} =>`, NESTED]),
        "end case;",
      ],
      (make) => [
        `for Each in ${random.pick(["", "reverse "])}Warm .. ${mode(make)} loop`,
        "   Visits (Each) := Visits (Each) / 2 + Mode'Pos (Each);",
        "end loop;",
      ],
    ],
    summary: [mixing("Mode'Pos (State)"), "for Item of Visits loop", `   ${mixing("Item")}`, "end loop;"],
  };
}
