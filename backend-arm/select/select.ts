// Instruction selection: from a function of the IR to machine instructions over virtual registers.
import { findLoops, type Instruction, type IrFunction, isComparison } from "../../ir/index.ts";
import { joinBlocks, removeUnreachable } from "../improve/flow-graph.ts";
import { type Goal, type Inst, MachineFunction, NO_REGS } from "../machine/code.ts";
import { selectAssembly } from "./assembly.ts";
import { selectBranch, selectOverflow, selectSwitch } from "./branches.ts";
import { selectCall, selectReturn, takeParameters } from "./calls.ts";
import { selectChoice, selectComparison, selectLogical } from "./conditions.ts";
import { shareConstants } from "./constants.ts";
import { selectFloat } from "./floats.ts";
import { Flow } from "./flow.ts";
import { selectInteger } from "./integers.ts";
import { selectIntrinsic } from "./intrinsics.ts";
import { selectLoad, selectStore } from "./memory.ts";
import { flexible } from "./operands.ts";
import { isWide, Selector, type Surroundings } from "./selector.ts";
import { delaySteps } from "./steps.ts";
import { selectWide } from "./wide.ts";

const STACK_ALIGNMENT = 8;

function selectValue(s: Selector, instruction: Instruction): void {
  const { op } = instruction;
  if (!s.isNeeded(instruction)) return;
  if (op === "select") selectChoice(s, instruction);
  else if (isWide(instruction)) selectWide(s, instruction);
  else if (isComparison(op)) selectComparison(s, s.reg(instruction), op, instruction);
  else if (!selectFloat(s, s.reg(instruction), instruction) && !selectLogical(s, s.reg(instruction), instruction))
    selectInteger(s, s.reg(instruction), instruction);
}

function selectInstruction(s: Selector, flow: Flow, instruction: Instruction): void {
  const { op, edges } = instruction;
  switch (op) {
    case "load":
      if (instruction.access?.volatile || s.isNeeded(instruction)) selectLoad(s, instruction);
      break;
    case "store":
      selectStore(s, instruction);
      break;
    case "call":
    case "intrinsic":
      if (op === "call") selectCall(s, instruction, edges.length > 1 ? flow.targetOf(edges[1]) : null);
      else selectIntrinsic(s, instruction);
      if (edges.length > 0) flow.take(edges[0]);
      break;
    case "assembly":
      selectAssembly(s, instruction);
      break;
    case "jump":
      flow.take(edges[0]);
      break;
    case "branch":
      selectBranch(s, flow, instruction);
      break;
    case "switch":
      selectSwitch(s, flow, instruction);
      break;
    case "addOverflow":
    case "subOverflow":
    case "mulOverflow":
      selectOverflow(s, flow, instruction);
      break;
    case "return":
      selectReturn(s, instruction);
      break;
    case "unreachable":
      s.emit("stop", NO_REGS, NO_REGS);
      break;
    default:
      selectValue(s, instruction);
  }
}

/** A slot that needs more alignment than SP has gets room to spare, and a pointer that is rounded up on entry. */
function realignSlots(s: Selector): void {
  for (const slot of s.source.slots) {
    if (slot.align <= STACK_ALIGNMENT) continue;
    const [raw, pointer] = [s.fn.newRegister(), s.fn.newRegister()];
    const spare = slot.align - STACK_ALIGNMENT;
    s.emit("frameAddress", [raw], NO_REGS, spare).frame = s.fn.newSlot("local", slot.size + spare, STACK_ALIGNMENT);
    flexible(s, "and", [pointer], s.standIn(raw), s.source.i32(-slot.align));
    s.realigned.set(slot, pointer);
  }
}

export function selectInstructions(source: IrFunction, goal: Goal, surroundings: Surroundings): Selector {
  const fn = new MachineFunction(source.name, goal);
  const s = new Selector(source, fn, surroundings, findLoops(source));
  const flow = new Flow(s);
  s.position = source.position;
  const realignment = s.capture(() => realignSlots(s));
  for (const block of source.blocks.toReversed()) {
    const reversed: Inst[] = [];
    s.block = block;
    for (let index = block.instructions.length - 1; index >= 0; index--) {
      const instruction = block.instructions[index];
      s.position = instruction.position;
      selectInstruction(s, flow, instruction);
      for (let inst = s.code.pop(); inst !== undefined; inst = s.code.pop()) reversed.push(inst);
    }
    flow.blockFor(block).insts = reversed.reverse();
  }
  s.position = source.position;
  takeParameters(s);
  fn.blocks[0].insts.unshift(...s.code, ...s.entryCode, ...realignment);
  fn.blocks.sort((left, right) => left.rank - right.rank);
  removeUnreachable(fn);
  joinBlocks(fn, false);
  shareConstants(fn, s.constants);
  if (goal !== "simple") delaySteps(fn);
  return s;
}
