// Every integer operation, on the values at the edges of the encodings, with each operand in a register or constant.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Constant, fold } from "../../ir/build/fold.ts";
import { Builder, isComparison, Module, makeSignature, type Opcode, type Value } from "../../ir/index.ts";
import { addStart, compile, newMachine } from "./harness.ts";
import { COMPARISONS, EDGES } from "./random-ir.ts";

const HALVES = [0, 1, -1, 255, 2 ** 31 - 1, -(2 ** 31)];
const WIDE_EDGES = HALVES.flatMap((high) => HALVES.map((low) => (BigInt(high) << 32n) + BigInt(low >>> 0)));
const SHIFTS: Opcode[] = ["shl", "lshr", "ashr", "rotr"];
const OPERATIONS: Opcode[] = [...COMPARISONS, ...SHIFTS, "add", "sub", "mul", "and", "or", "xor"];

const machine = newMachine();
test.after(() => machine.close());

/** A program that counts the results that differ from a table of the right ones. */
function programFor(op: Opcode, type: "i32" | "i64"): Module {
  const values: Constant[] = type === "i32" ? EDGES : WIDE_EDGES;
  const isShift = SHIFTS.includes(op);
  const others = isShift ? Array.from({ length: type === "i32" ? 32 : 64 }, (_, amount) => amount) : values;
  const [otherType, resultType] = [isShift ? "i32" : type, isComparison(op) ? "i32" : type];
  const module = new Module();
  const main = module.addFunction("main", makeSignature([], ["i32"]));
  const build = new Builder(main);
  const table = (entries: Constant[]): Value =>
    build.addressOf(
      module.addData("table", { bytes: new Uint8Array(BigInt64Array.from(entries, BigInt).buffer), readOnly: true }),
    );
  const entry = (of: typeof type, base: Value, index: Value): Value =>
    build.load(of, build.add(base, build.mul(index, 8)));
  const faults = build.addressOf(module.addData("faults", { size: 4 }));
  const inputs = table(values);
  for (const other of others) {
    for (const swapped of isShift ? [false] : [false, true]) {
      const order = <Item>(left: Item, right: Item): [Item, Item] => (swapped ? [right, left] : [left, right]);
      const expected = table(
        values.map((value) => fold(op, resultType, type, ...order(value, other), 0) ?? Number.NaN),
      );
      build.repeat(build.i32(values.length), (index) => {
        for (const operand of [
          build.constant(otherType, other),
          build.load(otherType, table([other]), { volatile: true }),
        ]) {
          const result = build.pure(op, resultType, order(entry(type, inputs, index), operand));
          const isWrong = build.compare("ne", result, entry(resultType, expected, index));
          build.store("i32", faults, build.add(build.load("i32", faults), isWrong));
        }
      });
    }
  }
  build.return([build.load("i32", faults)]);
  addStart(module, main, 0);
  return module;
}

for (const type of ["i32", "i64"] as const) {
  for (const op of OPERATIONS) {
    test(`${op} on ${type}`, async () => {
      const { segments } = await compile(programFor(op, type), { verify: false });
      assert.equal((await machine.run(segments, 2)).ending, { kind: "exited", status: 0 });
    });
  }
}

test.run();
