// Range analysis. A walk down the dominator tree gathers what each branch and check establishes, and uses it at once:
// it removes the checks and branches that it can decide, and gives arithmetic cheaper forms. It leaves what it has
// learnt on block parameters, calls and accesses, for the next walk and for other passes.
import { Dominators } from "../analysis/dominators.ts";
import { findLoops, type LoopForest } from "../analysis/loops.ts";
import { isAddressOperand, Objects } from "../analysis/memory.ts";
import { factorOf, isDifference, isSum } from "../build/simplify-arithmetic.ts";
import { Cursor, rewriteBlock } from "../edit/cursor.ts";
import { becomeJump, current, cutAfter, remove, tidy, updateValues } from "../edit/tidy.ts";
import {
  type Block,
  calleeOf,
  Edge,
  type Instruction,
  type Interval,
  typeOf,
  type Value,
} from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isChecked, isFloating, isIntegerComparison, isPure, sizeOfKind } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";
import { Facts } from "../ranges/facts.ts";
import { Induction } from "../ranges/induction.ts";
import {
  divisorOf,
  fitsIn,
  hull,
  INT32,
  intersect,
  intervalOfOperation,
  isInteger,
  limitsOf,
  unwrappedInterval,
} from "../ranges/interval.ts";
import { Joins } from "../ranges/joins.ts";
import { atom, combine, plus, scaled } from "../ranges/linear.ts";
import { cheaperForm, withoutCheck } from "../ranges/narrowing.ts";

const MOST_WALKS = 3;

class RangeWalk extends Cursor {
  hasChanged = false;
  private readonly program: Program;
  private readonly dominators: Dominators;
  private readonly loops: LoopForest;
  private readonly memory: Objects;
  private readonly facts: Facts;
  private readonly induction: Induction;
  private readonly joins = new Joins();
  /** The intervals with which the walk entered each loop. */
  private readonly assumed = new Map<Value, Interval>();
  private readonly walked: Uint8Array;
  private readonly takenEdges = new Set<Edge>();
  private results: Interval[] | null = null;
  /** The latest `readsWithin` instructions of the block. */
  private hints: Instruction[] = [];
  private failing: Instruction | null = null;

  constructor(fn: IrFunction, program: Program) {
    super(fn);
    this.program = program;
    this.dominators = new Dominators(fn);
    this.loops = findLoops(fn, this.dominators);
    this.memory = new Objects(fn);
    this.facts = new Facts(fn.valueCount);
    this.induction = new Induction(this.facts, this.dominators, this.loops);
    this.walked = new Uint8Array(fn.blocks.length);
  }

  /** Tells whether another walk would start with more. */
  run(): boolean {
    const visit = (instruction: Instruction): void => {
      const { op, args, edges } = instruction;
      const first = edges.at(0);
      const last = args[args.length - 1];
      this.visit(instruction);
      const isSame =
        instruction.op === op &&
        instruction.edges.length === edges.length &&
        instruction.edges.at(0) === first &&
        args[args.length - 1] === last;
      this.hasChanged ||= instruction.replacement !== null || !isSame;
    };
    // The facts at the end of each block, or -1 if it is never reached.
    const marks = new Int32Array(this.fn.blocks.length).fill(-1, 1);
    for (const block of this.dominators.preorder) {
      const isReached = marks[this.dominators.parentOf(block).id] >= 0 && this.isReached(block);
      this.walked[block.id] = 1;
      if (!isReached) continue;
      this.facts.undoTo(marks[this.dominators.parentOf(block).id]);
      this.enter(block);
      this.failing = null;
      this.hints = [];
      rewriteBlock(this, block, visit);
      if (this.failing !== null) cutAfter(this.fn, block, this.failing);
      this.hasChanged ||= this.failing !== null;
      marks[block.id] = this.facts.mark();
      this.leave(block);
    }
    if (this.results !== null) this.program.resultBounds.set(this.fn, this.results);
    const nonZero = this.joins
      .nonZero()
      .filter((parameter) => this.assumed.has(parameter) && !this.program.nonZero.has(parameter));
    for (const parameter of nonZero) this.program.nonZero.add(parameter);
    const improved = this.joins.solve(this.assumed) || nonZero.length > 0;
    if (this.hasChanged) tidy(this.fn);
    return improved;
  }

  override place(instruction: Instruction): Value {
    instruction.block = this.block;
    this.visit(instruction);
    return instruction.replacement ?? super.place(instruction);
  }

  private isReached(block: Block): boolean {
    const mayBeTaken = (edge: Edge): boolean =>
      this.walked[edge.from.id] === 1 ? this.takenEdges.has(edge) : !this.dominators.dominates(block, edge.from);
    return block === this.fn.entry || block.predecessors.some(mayBeTaken);
  }

  private enter(block: Block): void {
    const { predecessors } = block;
    if (predecessors.length === 1 && block.parameters.length === 0) {
      this.assumeTaken(predecessors[0]);
      return;
    }
    const entries = predecessors.filter((edge) => !this.dominators.dominates(block, edge.from));
    const isComplete =
      predecessors.length > 0 && predecessors.every((edge) => this.walked[edge.from.id] === 1 && edge.from !== block);
    if (entries.length === 1) this.assumeTaken(entries[0]);
    for (const parameter of block.parameters) {
      if (!isInteger(parameter)) continue;
      const known = parameter.bounds ?? limitsOf(parameter);
      this.facts.define(parameter, isComplete ? intersect(known, this.joins.hullOf(parameter)) : known);
      if (this.program.nonZero.has(parameter) || (isComplete && this.joins.isNonZero(parameter)))
        this.facts.excludeZero(parameter);
    }
    const loop = this.loops.loopOf(block);
    if (loop?.header !== block) return;
    if (entries.length === 1) this.induction.learn(loop, entries[0]);
    for (const parameter of block.parameters) this.assumed.set(parameter, this.facts.intervalOf(parameter));
  }

  private leave(block: Block): void {
    const { terminator } = block;
    const mark = this.facts.mark();
    for (const edge of terminator.edges) {
      if (terminator.replacement !== null && edge !== terminator.edges[0]) continue;
      this.takenEdges.add(edge);
      if (edge.args.length === 0) continue;
      updateValues(edge.args);
      this.assumeTaken(edge);
      edge.to.parameters.forEach((parameter, index) => {
        const value = edge.args[index];
        if (isInteger(parameter))
          this.joins.note(parameter, value, this.facts.intervalOf(value), this.facts.isNonZero(value));
      });
      this.facts.undoTo(mark);
    }
  }

  private assumeTaken(edge: Edge): void {
    const { op, args, edges, cases } = edge.from.terminator;
    const index = edges.indexOf(edge);
    if (op === "branch" || (op === "check" && index === 0)) this.facts.assume(args[0], index === 0);
    else if (isChecked(op) && index === 0) this.assumeFits(edge.from.terminator);
    else if (op === "switch" && index > 0) {
      const chosen = cases.filter((each) => each.edge === index);
      if (chosen.length > 0) this.facts.narrow(args[0], chosen[0].low, chosen[chosen.length - 1].high);
    }
  }

  private visit(instruction: Instruction): void {
    const { op, args } = instruction;
    if (this.failing !== null) return;
    if (op === "check" || op === "assume") this.visitCheck(instruction);
    else if (op === "branch" || op === "switch") this.visitChoice(instruction);
    else if (op === "readsWithin") this.visitHint(instruction);
    else if (op === "call") this.visitCall(instruction);
    else if (op === "return") {
      const returned = args.map((value) => (isInteger(value) ? this.facts.intervalOf(value) : INT32));
      this.results = returned.map((interval, index) => hull(interval, this.results?.[index] ?? interval));
    } else if (isAddressOperand(instruction, 0)) {
      this.noteExtents(instruction);
      if (isInteger(instruction)) this.facts.define(instruction, intervalOfOperation(instruction, INT32, INT32));
    } else if ((isPure(op) || isChecked(op)) && isInteger(instruction)) this.visitOperation(instruction);
    else if (op === "signedToFloat" && args[0].type === "i64" && fitsIn(this.facts.intervalOf(args[0]), INT32)) {
      instruction.replacement = this.convert(op, typeOf(instruction), this.resize(args[0], "i32", true));
    }
  }

  private visitCheck(check: Instruction): void {
    const truth = this.facts.truthOf(check.args[0]);
    if (truth === true) remove(check);
    else if (truth === false && check.op === "check") {
      check.args[0] = this.i32(0);
      this.failing = check;
    } else if (check.edges.length === 0) this.facts.assume(check.args[0], true);
  }

  private visitHint(hint: Instruction): void {
    const [index, low, high] = hint.args;
    if (fitsIn(this.facts.intervalOf(index), { low: low.immediate, high: high.immediate })) remove(hint);
    else this.hints = [...this.hints.slice(-2), hint];
  }

  private visitChoice(choice: Instruction): void {
    const { op, args, edges } = choice;
    if (op === "branch") {
      const truth = this.facts.truthOf(args[0]);
      if (truth !== null) becomeJump(choice, edges[truth ? 0 : 1]);
      return;
    }
    const { low, high } = this.facts.intervalOf(args[0]);
    const cases = choice.cases.filter((each) => each.high >= low && each.low <= high);
    const isCovered =
      cases.length > 0 &&
      cases[cases.length - 1].high >= high &&
      cases.every((each, index) => each.low <= (index === 0 ? low : cases[index - 1].high + 1));
    const used = [...new Set([0, ...cases.map(({ edge }) => edge)])];
    choice.cases = cases.map(({ low, high, edge }) => ({ low, high, edge: used.indexOf(edge) }));
    choice.edges = used.map((index) => edges[index]);
    if (used.length === 1 || (isCovered && cases.every(({ edge }) => edge === cases[0].edge))) {
      becomeJump(choice, edges[cases[0]?.edge ?? 0]);
    } else if (isCovered && cases.every(({ edge }) => edge !== 0) && edges[0].to.instructions[0].op !== "unreachable") {
      choice.edges = [new Edge(edges[0].from, this.fn.newBlock(), []), ...choice.edges.slice(1)];
    }
  }

  private visitCall(call: Instruction): void {
    const callee = calleeOf(call);
    if (callee === null) return;
    call.operandBounds = call.args.map((value) => (isInteger(value) ? this.facts.intervalOf(value) : null));
    const returned = callee.weak ? undefined : this.program.resultBounds.get(callee);
    if (returned?.length !== call.results.length) return;
    call.results.forEach((result, index) => {
      if (!isInteger(result) || result.type !== callee.signature.results[index]) return;
      result.bounds = returned[index];
      this.facts.define(result, returned[index]);
    });
  }

  private visitOperation(instruction: Instruction): void {
    const { op, args } = instruction;
    const { facts } = this;
    const limits = limitsOf(instruction);
    if (!isInteger(args[0])) {
      facts.define(instruction, intervalOfOperation(instruction, limits, limits));
      return;
    }
    const truth = isIntegerComparison(op) ? facts.decide(op, args[0], args[1]) : null;
    instruction.replacement = truth === null ? cheaperForm(this, facts, instruction) : this.i32(Number(truth));
    if (instruction.replacement !== null) return;
    const a = facts.intervalOf(args[0]);
    const b = args.length > 1 ? facts.intervalOf(args[1]) : a;
    let interval = unwrappedInterval(instruction, a, b);
    if (interval !== null) {
      if (!instruction.exact && (fitsIn(interval, limits) || this.isProvedToFit(instruction, interval))) {
        instruction.replacement = withoutCheck(this, instruction);
        if (instruction.replacement !== null) return;
        instruction.exact = true;
      }
      interval = instruction.exact || isChecked(op) ? intersect(interval, limits) : limits;
    } else {
      interval = op === "select" ? this.intervalOfSelect(instruction) : intervalOfOperation(instruction, a, b);
      if (!fitsIn(interval, limits)) interval = interval.low >= 0 && interval.high === limits.high ? interval : limits;
      if (op === "widenUnsigned" && a.low >= 0) instruction.exact = true;
    }
    if (interval.low === interval.high && !isChecked(op)) {
      instruction.replacement = this.constant(typeOf(instruction), interval.low);
      return;
    }
    facts.define(instruction, interval);
    if (!isChecked(op)) this.relateToOperands(instruction, a, b);
    else if (instruction.edges.length === 0) this.assumeFits(instruction);
  }

  private isProvedToFit(instruction: Instruction, { low, high }: Interval): boolean {
    const form = instruction.type === "i32" ? this.facts.unwrappedForm(instruction) : null;
    if (form === null || (high > INT32.high && !this.facts.proves(plus(form, -INT32.high)))) return false;
    return low >= INT32.low || this.facts.proves(scaled(plus(form, -INT32.low), -1));
  }

  /** After checked arithmetic, its operands are known to be such that it fits. */
  private assumeFits(checked: Instruction): void {
    const form = checked.type === "i32" && checked.replacement === null ? this.facts.unwrappedForm(checked) : null;
    if (form === null) return;
    this.facts.relate(plus(form, -INT32.high));
    this.facts.relate(scaled(plus(form, -INT32.low), -1));
  }

  private intervalOfSelect({ args }: Instruction): Interval {
    const arms = [true, false].map((holds) => {
      const mark = this.facts.mark();
      this.facts.assume(args[0], holds);
      const interval = this.facts.intervalOf(args[holds ? 1 : 2]);
      this.facts.undoTo(mark);
      return interval;
    });
    return hull(arms[0], arms[1]);
  }

  /** What ties a value that is not linear to its operands: for a minimum, a quotient or a remainder. */
  private relateToOperands(value: Instruction, a: Interval, b: Interval): void {
    const { op, args } = value;
    const { facts } = this;
    if (op === "select") {
      const [condition, ifTrue, ifFalse] = args;
      const [left, right] = condition.args;
      const isLess = condition.op === "lt" || condition.op === "le";
      if (!isLess && condition.op !== "gt" && condition.op !== "ge") return;
      if (!(left === ifTrue && right === ifFalse) && !(left === ifFalse && right === ifTrue)) return;
      for (const arm of [ifTrue, ifFalse]) {
        if (isLess === (left === ifTrue)) facts.order(value, arm, 0);
        else facts.order(arm, value, 0);
      }
    } else if ((op === "urem" || op === "smod") && b.low > 0 && args[1].op !== "const") facts.order(value, args[1], 1);
    else if (value.type === "i32" && (a.low >= 0 || op === "ashr")) {
      const divisor = divisorOf(value);
      const remainder =
        divisor === null || divisor > 64 ? null : combine(facts.formOf(args[0]), 1, atom(value), -divisor);
      if (divisor === null || remainder === null) return;
      facts.relate(scaled(remainder, -1));
      facts.relate(plus(remainder, 1 - divisor));
    }
  }

  private noteExtents(instruction: Instruction): void {
    const { args, access } = instruction;
    if (access !== null && isFloating(args[0].op)) return;
    const count = access === null ? this.facts.intervalOf(args[2]) : null;
    if (count !== null && count.low === count.high) args[2] = this.i32(count.low);
    const size = access !== null ? sizeOfKind(access.kind) : count !== null && count.low >= 0 ? count.high : Infinity;
    const start = access === null ? 0 : instruction.immediate;
    instruction.operandBounds = args.map((address, index) => {
      if (!isAddressOperand(instruction, index) || this.memory.objectOf(address) === null) return null;
      const mark = this.facts.mark();
      for (const hint of instruction.op === "load" || index === 1 ? this.hints : []) {
        this.facts.narrow(hint.args[0], hint.args[1].immediate, hint.args[2].immediate);
      }
      const offset = this.offsetOf(address, 8);
      this.facts.undoTo(mark);
      const known = instruction.operandBounds[index] ?? null;
      if (offset === null || !fitsIn({ low: offset.low + start, high: offset.high + start }, INT32)) return known;
      const extent = { low: offset.low + start, high: offset.high + start + size - 1 };
      return known === null ? extent : intersect(known, extent);
    });
  }

  /** The value of an address, modulo 2**32, if its object were at zero. */
  private offsetOf(stale: Value, depth: number): Interval | null {
    const value = current(stale);
    const isBased = this.memory.objectOf(value) !== null;
    if (isBased && (isFloating(value.op) || value.op === "frameSlot"))
      return { low: value.immediate, high: value.immediate };
    const isLinear = isSum(value) || isDifference(value) || factorOf(value) !== null;
    if (!isBased && (value.exact || !isLinear || depth === 0)) return this.facts.intervalOf(value);
    if (depth === 0) return null;
    const [a, b] = [this.offsetOf(value.args[0], depth - 1), this.offsetOf(value.args[1], depth - 1)];
    const interval = a && b && unwrappedInterval(value, a, b);
    if (isBased) return interval;
    return interval !== null && fitsIn(interval, INT32)
      ? intersect(interval, this.facts.intervalOf(value))
      : this.facts.intervalOf(value);
  }
}

/** Tells whether the code changed. */
export function proveRanges(fn: IrFunction, program: Program): boolean {
  let changed = false;
  for (let walks = 0, goesOn = true; goesOn && walks < MOST_WALKS; walks++) {
    const walk = new RangeWalk(fn, program);
    goesOn = walk.run() && (walks === 0 || walk.hasChanged);
    changed ||= walk.hasChanged;
  }
  return changed;
}
