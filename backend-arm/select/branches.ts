// Selects conditional branches, the branches on overflow, and switches.
import { type Instruction, int32Of, type SwitchCase, type Value } from "../../ir/index.ts";
import { type MachineBlock, NO_REGS, SHIFT, shiftBy } from "../machine/code.ts";
import { CONDITION, opposite } from "../machine/registers.ts";
import { compare, conditionOf, isNegation } from "./conditions.ts";
import type { Flow } from "./flow.ts";
import { flexible, possibleBits } from "./operands.ts";
import { isWide, type Selector } from "./selector.ts";
import { addOrSubtract } from "./wide.ts";

/** Goes to `target` if the condition's truth is `when`, and otherwise to `rest`, or on to the next instruction. */
function branchIf(
  s: Selector,
  flow: Flow,
  value: Value,
  when: boolean,
  target: MachineBlock,
  rest: MachineBlock | null,
): void {
  const { op, args } = value;
  if (isNegation(value)) {
    branchIf(s, flow, args[0], !when, target, rest);
    return;
  }
  if ((op === "eq" || op === "ne") && int32Of(args[1]) === 0 && s.canFold(value)) {
    branchIf(s, flow, args[0], when === (op === "ne"), target, rest);
    return;
  }
  const isLogical =
    (op === "and" || op === "or") &&
    s.canFold(value) &&
    args.every((arg) => possibleBits(arg) === 1 && arg.op !== "const");
  if (isLogical && (op === "or") === when) {
    for (const arg of args) branchIf(s, flow, arg, when, target, arg === args[1] ? rest : null);
  } else if (isLogical && rest !== null) {
    branchIf(s, flow, args[0], !when, rest, null);
    branchIf(s, flow, args[1], when, target, rest);
  } else {
    const condition = conditionOf(s, value);
    flow.branch(target, when ? condition : opposite(condition));
  }
}

export function selectBranch(s: Selector, flow: Flow, { args, edges }: Instruction): void {
  const [ifTrue, ifFalse] = edges.map((edge) => flow.targetOf(edge));
  const when = ifTrue.frequency < ifFalse.frequency;
  const [target, rest] = when ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  branchIf(s, flow, args[0], when, target, rest);
  flow.branch(rest);
}

export function selectOverflow(s: Selector, flow: Flow, instruction: Instruction): void {
  const { op, args, edges } = instruction;
  const doubles = op === "mulOverflow" && int32Of(args[1]) === 2;
  if (doubles) flexible(s, "add", [s.reg(instruction)], args[0], args[0], true);
  else if (op === "mulOverflow") {
    const [low, high] = [s.reg(instruction), s.fn.newRegister()];
    s.emit("smull", [low, high], [s.reg(args[0]), s.reg(args[1])]);
    const test = s.emit("cmp", NO_REGS, [high, low]);
    test.shift = shiftBy(SHIFT.asr, 31);
    test.setsFlags = true;
  } else if (isWide(instruction)) addOrSubtract(s, instruction, op === "subOverflow", true);
  else flexible(s, op === "addOverflow" ? "add" : "sub", [s.reg(instruction)], args[0], args[1], true);
  flow.branch(flow.targetOf(edges[1]), op === "mulOverflow" && !doubles ? CONDITION.ne : CONDITION.vs);
  flow.take(edges[0]);
}

const FEWEST_TABLE_CASES = 4;
/** A comparison and its branch take about as much room as this many entries of a table. */
const ENTRIES_PER_CASE = { simple: 6, size: 4, speed: 10 } as const;

class SwitchSelector {
  private readonly s: Selector;
  private readonly flow: Flow;
  private readonly value: Value;
  private readonly targets: MachineBlock[];
  /** The default cannot be reached. */
  private readonly isExhaustive: boolean;

  constructor(s: Selector, flow: Flow, { args, edges }: Instruction) {
    this.s = s;
    this.flow = flow;
    this.value = args[0];
    this.targets = edges.map((edge) => flow.targetOf(edge));
    this.isExhaustive = edges[0].to.instructions[0].op === "unreachable";
  }

  /** The value is known to be in `least .. most`. */
  select(cases: readonly SwitchCase[], least: number, most: number): void {
    const { s, flow } = this;
    const span = cases.length === 0 ? 0 : cases[cases.length - 1].high - cases[0].low + 1;
    if (cases.length >= FEWEST_TABLE_CASES && span <= cases.length * ENTRIES_PER_CASE[s.fn.goal]) {
      this.table(cases, least, most);
    } else if (cases.length <= 3) this.chain(cases, least, most);
    else {
      const middle = cases.length >> 1;
      const pivot = cases[middle].low;
      const upper = flow.newBlock(0.5, () => this.select(cases.slice(middle), pivot, most));
      flow.branch(upper, compare(s, "ge", this.value, s.source.i32(pivot)));
      this.select(cases.slice(0, middle), least, pivot - 1);
    }
  }

  private offsetFrom(low: number): Value {
    if (low === 0) return this.value;
    const offset = this.s.fn.newRegister();
    flexible(this.s, "sub", [offset], this.value, this.s.source.i32(low));
    return this.s.standIn(offset);
  }

  private chain(cases: readonly SwitchCase[], lowest: number, most: number): void {
    const { s, flow, value } = this;
    let least = lowest;
    for (const each of cases) {
      const { low, high } = each;
      const target = this.targets[each.edge];
      if ((low <= least && high >= most) || (this.isExhaustive && each === cases.at(-1))) {
        flow.branch(target);
        return;
      }
      if (low === high) flow.branch(target, compare(s, "eq", value, s.source.i32(low)));
      else if (low <= least) flow.branch(target, compare(s, "le", value, s.source.i32(high)));
      else if (high >= most) flow.branch(target, compare(s, "ge", value, s.source.i32(low)));
      else flow.branch(target, compare(s, "ule", this.offsetFrom(low), s.source.i32(high - low)));
      if (low <= least) least = high + 1;
    }
    flow.branch(this.targets[0]);
  }

  private table(cases: readonly SwitchCase[], least: number, most: number): void {
    const { s, flow, targets } = this;
    const first = cases[0].low > 0 && cases[0].low <= 3 ? 0 : cases[0].low;
    const last = cases[cases.length - 1].high;
    const index = this.offsetFrom(first);
    if (!this.isExhaustive && (least < first || most > last)) {
      flow.branch(targets[0], compare(s, "ugt", index, s.source.i32(last - first)));
    }
    const table = new Array<MachineBlock>(last - first + 1).fill(targets[this.isExhaustive ? cases[0].edge : 0]);
    for (const { low, high, edge } of cases) table.fill(targets[edge], low - first, high - first + 1);
    s.emit("switch", NO_REGS, [s.reg(index)]).table = table;
  }
}

export function selectSwitch(s: Selector, flow: Flow, instruction: Instruction): void {
  const bits = possibleBits(instruction.args[0]);
  const [least, most] = bits >= 0 ? [0, bits] : [-(2 ** 31), 2 ** 31 - 1];
  new SwitchSelector(s, flow, instruction).select(instruction.cases, least, most);
}
