// What the passes leave of small functions. That they keep the meaning is for random.test.ts to show.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { type OptimisationLevel, optimise, parseModule, printFunction, printModule } from "../../ir/index.ts";
import { FEATURES } from "./features.ts";

const PRELUDE = `
function @__ada_check_failed(i32, i32, i32) {imported noReturn}
function @__ada_set_check_failure(i32, i32, i32) {imported}
function @memcpy(i32, i32, i32) {imported}
function @use(i32) {imported}
`;

function optimised(text: string, level: OptimisationLevel = "Os"): { main: string; all: string } {
  const module = parseModule(PRELUDE + text);
  optimise(module, { level, features: FEATURES, verify: true });
  const main = module.functions.find(({ name }) => name === "main");
  assert.ok(main);
  return { main: printFunction(main), all: printModule(module) };
}

const count = (text: string, pattern: RegExp): number => text.match(new RegExp(pattern, "g"))?.length ?? 0;

/** A loop over `%first .. %last` that checks its index against `%limit`. */
const summing = (limit: string): string => `
function @main(i32, i32, i32, i32) -> (i32) {exported}
entry(%items: i32, %first: i32, %last: i32, %other: i32):
  %any: i32 = le %first, %last
  branch %any -> body(%first, 0), exit(0)
body(%i: i32, %sum: i32):
  %above: i32 = ge %i, %first
  check %above #3
  %below: i32 = le %i, ${limit}
  check %below #3
  %offset: i32 = shl %i, 2
  %address: i32 = add %items, %offset
  %item: i32 = load.i32 %address
  %total: i32 = add %sum, %item
  %done: i32 = eq %i, %last
  branch %done -> exit(%total), latch
latch:
  %next: i32 = add %i, 1 {exact}
  jump -> body(%next, %total)
exit(%result: i32):
  return %result`;

test("the index of a loop over an array's range needs no check", () => {
  assert.not.match(optimised(summing("%last")).all, "check_failed");
});

test("a check against another bound stays, at -O2 only in a cold copy of the loop", () => {
  assert.match(optimised(summing("%other")).main, "check_failed");
  const blocks = optimised(summing("%other"), "O2").main.split(/^(?=b\d)/m);
  const loops = blocks.filter((block) => block.includes("load.i32"));
  assert.ok(loops.some((block) => block.includes("{cold}")));
  assert.ok(loops.some((block) => !block.includes("{cold}") && !/= (le|gt) /.test(block)));
});

test("the middle of two bounds lies between them", () => {
  const { all } = optimised(`
function @main(i32, i32) -> (i32) {exported}
entry(%a: i32, %b: i32):
  %low: i32 = and %a, 1023
  %high: i32 = and %b, 1023
  %any: i32 = lt %low, %high
  branch %any -> search, exit
search:
  %sum: i32 = checkedAdd %low, %high #5
  %middle: i32 = sdiv %sum, 2
  %inside: i32 = lt %middle, %high
  check %inside #3
  return %middle
exit:
  return 0`);
  assert.not.match(all, "check_failed");
  assert.match(all, "lshr");
});

test("what is learnt of the last of 20,000 wrapping counters is not carried back through them all", () => {
  const steps = Array.from(
    { length: 20_000 },
    (_, step) =>
      `  %sum${step}: i32 = add %x${step}, ${1 + (step % 97)}\n  %x${step + 1}: i32 = urem %sum${step}, 1000`,
  );
  const { main } = optimised(`
function @main(i32) -> (i32) {exported}
entry(%seed: i32):
  %x0: i32 = urem %seed, 1000
${steps.join("\n")}
  return %x20000`);
  assert.is(count(main, /select/), steps.length);
});

test("a counter beside an indexed buffer is promoted", () => {
  const { main } = optimised(`
function @main(i32, i32) -> (i32) {exported}
  slot $record {size=68}
entry(%a: i32, %b: i32):
  store.i32 $record, 7
  %at: i32 = and %a, 63
  %address: i32 = add $record+4, %at
  store.u8 %address, %b
  %byte: i32 = load.u8 $record+9
  %counter: i32 = load.i32 $record
  %result: i32 = add %byte, %counter
  return %result`);
  assert.not.match(main, ".i32");
  assert.match(main, /add %\d+, 7/);
});

test("a load survives a store of its own alias class, and only that", () => {
  const loadsAround = (alias: number): number => {
    const { main } = optimised(`
function @main(i32, i32) -> (i32) {exported}
entry(%p: i32, %q: i32):
  %before: i32 = load.i32 %p {alias=1}
  store.i32 %q, 0 {alias=${alias}}
  %after: i32 = load.i32 %p {alias=1}
  %result: i32 = mul %before, %after
  return %result`);
    return count(main, /load/);
  };
  assert.equal([0, 1, 2].map(loadsAround), [2, 2, 1]);
});

test("volatile accesses all stay, and order the others", () => {
  const { main } = optimised(`
data @shared {size=4 exported}
function @main(i32) -> (i32) {exported}
entry(%port: i32):
  store.i32 @shared, 1 {alias=1}
  store.i32 %port, 1 {volatile alias=2}
  store.i32 %port, 1 {volatile alias=2}
  %ignored: i32 = load.i32 %port {volatile alias=2}
  %seen: i32 = load.i32 @shared {alias=1}
  store.i32 @shared, 2 {alias=1}
  return %seen`);
  assert.equal([count(main, /volatile/), count(main, /@shared/)], [3, 3]);
});

test("an up-level variable is promoted once the nested function is inlined", () => {
  const { main } = optimised(`
function @main(i32) -> (i32) {exported}
  slot $total {size=4}
entry(%a: i32):
  store.i32 $total, %a
  call @double, $frame
  %result: i32 = load.i32 $total
  return %result
function @double(i32)
entry(%link: i32):
  %address: i32 = frameSlot @main $total %link
  %old: i32 = load.i32 %address
  %new: i32 = add %old, %old
  store.i32 %address, %new
  return`);
  assert.not.match(main, /slot|load|store|call/);
});

test("ranges and constants cross calls that are not inlined", () => {
  const { all } = optimised(`
function @main(i32) {exported}
entry(%a: i32):
  %small: i32 = and %a, 7
  call @inner, %small, 10
  call @inner, 9, 10
  return
function @inner(i32, i32) {inline="never"}
entry(%index: i32, %length: i32):
  %inside: i32 = lt %index, %length
  check %inside #3
  call @use, %index
  return`);
  assert.not.match(all, "check_failed");
  assert.match(all, "function @inner(i32) ");
});

test("a call that cannot raise loses its handler", () => {
  const { main } = optimised(`
function @main(i32) {exported}
entry(%a: i32):
  call @quiet, %a -> done, handler
done:
  return
handler:
  call @use, 99
  return
function @quiet(i32) {inline="never"}
entry(%a: i32):
  call @use, %a
  return`);
  assert.not.match(main, "99");
});

test("a failed check with a local handler is a jump", () => {
  const { all } = optimised(`
function @main(i32) -> (i32) {exported}
entry(%a: i32):
  check %a #6 -> done, handler
done:
  return 1
handler:
  return 2`);
  assert.match(all, "set_check_failure");
  assert.not.match(all, "__ada_check_failed");
});

test("a handler reads what the failed check recorded, also in a loop", () => {
  const { main } = optimised(`
data @occurrence {size=4 exported}
function @main(i32) -> (i32) {exported}
entry(%limit: i32):
  store.i32 @occurrence, 0
  jump -> head(0, 0)
head(%i: i32, %sum: i32):
  %differs: i32 = ne %i, %limit
  check %differs #6 -> passed, handler
passed:
  jump -> latch(%sum)
handler:
  %identity: i32 = load.i32 @occurrence
  jump -> latch(%identity)
latch(%seen: i32):
  %next: i32 = add %i, 1
  %more: i32 = lt %next, 100
  branch %more -> head(%next, %seen), exit
exit:
  return %seen`);
  assert.match(main, /set_check_failure.*load.i32 @occurrence/s);
});

test("functions with the same code are folded, and then their callers", () => {
  const twin = (name: string, callee: string): string => `
function @${name}(i32) {inline="never"}
entry(%a: i32):
  call @${callee}, %a
  return`;
  const { all } = optimised(`
function @main(i32) {exported}
entry(%a: i32):
  call @left, %a
  call @right, %a
  return${twin("left", "first")}${twin("right", "second")}${twin("first", "use")}${twin("second", "use")}`);
  assert.is(count(all, /function @(left|right)/), 1);
  assert.is(count(all, /function @(first|second)/), 1);
});

test("the verifier refuses a use that its definition does not dominate", () => {
  const text = `
function @main(i32) -> (i32) {exported}
entry(%a: i32):
  branch %a -> one, join
one:
  %b: i32 = add %a, 1
  jump -> join
join:
  return %b`;
  assert.throws(() => optimised(text), /does not dominate/);
});

test.run();
