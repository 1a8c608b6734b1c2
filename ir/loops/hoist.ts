// Moves what does not change out of loops: arithmetic, loads that nothing in the loop disturbs, and the checks that
// come before any effect. A scalar that the loop both reads and writes is kept in a value while it runs.
import type { Dominators } from "../analysis/dominators.ts";
import type { Loop, LoopForest } from "../analysis/loops.ts";
import { isSamePlace, Memory, type Place, writesOnEntry } from "../analysis/memory.ts";
import { Cursor, emitAtEnd, rewriteBlock } from "../edit/cursor.ts";
import { insertBeforeTerminator, remove, splitEdge, tidy } from "../edit/tidy.ts";
import {
  accessOf,
  type Block,
  blockOf,
  constantOf,
  type Edge,
  type Instruction,
  NONE,
  type Value,
  withoutRange,
} from "../model/instruction.ts";
import { type IrFunction, Slot } from "../model/module.ts";
import { isChecked, isComparison, isPure, type Opcode } from "../model/opcodes.ts";
import { promoteSlots } from "../passes/promote.ts";
import type { Program } from "../program/program.ts";
import { mayRaise } from "../program/raising.ts";
import { entryOf, shapeLoops } from "./shape.ts";

/** A loop that writes in more ways than this is taken to write everywhere. */
const MOST_WRITES = 200;
const MOST_PROMOTED = 6;

const DIVISIONS: ReadonlySet<Opcode> = new Set(["sdiv", "udiv", "srem", "urem", "smod"]);

const isCheck = ({ op }: Instruction): boolean => op === "check" || isChecked(op);
const isPlainAccess = ({ access }: Instruction): boolean => access !== null && !access.volatile;
const hasNoEffect = (instruction: Instruction): boolean =>
  instruction.op === "load"
    ? isPlainAccess(instruction)
    : instruction.op === "assume" || instruction.op === "readsWithin";

class LoopMotion {
  private readonly fn: IrFunction;
  private readonly forest: LoopForest;
  private readonly dominators: Dominators;
  private readonly memory: Memory;
  private readonly loop: Loop;
  private readonly preheader: Block;
  private readonly instructions: Instruction[];
  private readonly writes: Place[];
  private readonly exits: Edge[];
  /** The accesses that every iteration reaches, unless a check on something that varies fails first. */
  private readonly certain = new Set<Instruction>();

  constructor(fn: IrFunction, forest: LoopForest, dominators: Dominators, memory: Memory, loop: Loop) {
    this.fn = fn;
    this.forest = forest;
    this.dominators = dominators;
    this.memory = memory;
    this.loop = loop;
    this.preheader = entryOf(loop).from;
    this.instructions = loop.blocks.flatMap((block) => block.instructions);
    this.writes = loop.blocks.flatMap((block) => memory.writesIn(block));
    this.exits = forest.exitsOf(loop);
  }

  /** Tells whether anything but arithmetic moved. */
  hoist(): boolean {
    const { loop } = this;
    let isFirstEffect = true;
    let isCertain = true;
    for (const block of loop.blocks) {
      if (block.cold && !loop.header.cold) continue;
      const isOnEveryWay = loop.backEdges.every(({ from }) => this.dominators.dominates(block, from));
      for (const instruction of block.instructions) {
        if (instruction.block !== block) continue;
        const isSure = isCertain && isOnEveryWay;
        if (this.isWorthMoving(instruction) && this.isMovable(instruction, isFirstEffect, isSure))
          this.move(instruction, isFirstEffect);
        else if (isCheck(instruction)) {
          isFirstEffect = false;
          isCertain &&= !this.mayGuardInvariant(instruction);
        } else if (!isPure(instruction.op)) {
          if (isSure && isPlainAccess(instruction)) this.certain.add(instruction);
          isFirstEffect &&= hasNoEffect(instruction);
          isCertain &&= !mayRaise(instruction);
        }
      }
      const chooses = block.terminator.op === "branch" || block.terminator.op === "switch";
      if (chooses && block.successors.some(({ to }) => !this.forest.contains(loop, to))) isCertain = false;
    }
    for (const block of loop.blocks) block.instructions = block.instructions.filter((each) => each.block === block);
    return this.instructions.some(({ op, block }) => block === this.preheader && !isPure(op));
  }

  /** Tells whether it made slots that are to be promoted. */
  promoteScalars(): boolean {
    if (this.writes.length > MOST_WRITES) return false;
    const remaining = this.instructions.filter((each) => this.forest.contains(this.loop, blockOf(each)));
    const seen: Place[] = [];
    let promoted = 0;
    for (const store of remaining) {
      if (store.op !== "store" || !isPlainAccess(store) || !this.isInvariant(store.args[0]) || blockOf(store).cold)
        continue;
      const place = this.memory.placeOf(store);
      if (seen.some((other) => isSamePlace(place, other)) || seen.push(place) > 4 * MOST_PROMOTED) continue;
      if (promoted < MOST_PROMOTED && this.promote(store, place, remaining)) promoted++;
    }
    return promoted > 0;
  }

  private promote(store: Instruction, place: Place, instructions: readonly Instruction[]): boolean {
    const { memory, fn } = this;
    const isOwn = (each: Instruction): boolean => isPlainAccess(each) && isSamePlace(memory.placeOf(each), place);
    const accesses = new Set(instructions.filter(isOwn));
    const others = instructions.filter((each) => !accesses.has(each) && !isPure(each.op));
    const meets = (places: readonly Place[]): boolean => places.some((other) => memory.mayOverlap(other, place));
    const isSafe = isWithinObject(place) || [...accesses].some((each) => this.certain.has(each));
    const load = [...accesses].find(({ op }) => op === "load");
    if (!isSafe || load === undefined || others.some((each) => meets(memory.writesOf(each)))) return false;
    if (this.loop.blocks.some((block) => meets(writesOnEntry(block)))) return false;
    // The stores wait for the exits only if nothing can look before then, and no other task can tell.
    const isLocal = place.object instanceof Slot && place.base === null;
    const storesEachTime = [...accesses].some((each) => each.op === "store" && this.precedesExits(blockOf(each)));
    const isUnseen = others.every((each) => !meets(memory.readsOf(each)) && (isLocal || !mayRaise(each)));
    const defersStores = isUnseen && (memory.isPrivate(place.object) || storesEachTime) && this.exits.length <= 3;
    const { kind } = accessOf(load);
    const [address] = store.args;
    const options = { ...accessOf(store), offset: store.immediate, range: null };
    const variable = fn.addressOf(fn.newSlot(8, 4));
    emitAtEnd(fn, this.preheader, (cursor) => cursor.store(kind, variable, cursor.load(kind, address, options)));
    const cursor = new Cursor(fn);
    for (const block of new Set([...accesses].map(blockOf))) {
      rewriteBlock(cursor, block, (access) => {
        if (!accesses.has(access)) return;
        if (access.op === "load") access.replacement = cursor.load(accessOf(access).kind, variable);
        else cursor.store(accessOf(access).kind, variable, access.args[1]);
        if (access.op === "store" && defersStores) remove(access);
      });
    }
    for (const exit of defersStores ? this.exits : []) {
      emitAtEnd(fn, splitEdge(fn, exit), (atExit) => atExit.store(kind, address, atExit.load(kind, variable), options));
    }
    return true;
  }

  private precedesExits(block: Block): boolean {
    return this.exits.every(({ from }) => this.dominators.dominates(block, from));
  }

  private isInvariant(value: Value): boolean {
    return this.forest.isInvariant(this.loop, value);
  }

  /** A comparison stays with its branch, and moves only when something else that moves needs it. */
  private canBeInvariant(value: Value): boolean {
    return (
      this.isInvariant(value) || (isComparison(value.op) && value.args.every((operand) => this.isInvariant(operand)))
    );
  }

  /** Whether a check that stays may be what makes a fixed address valid, as a check for null does. */
  private mayGuardInvariant({ op, args }: Instruction): boolean {
    const [condition] = args;
    const isOrdering = condition.op === "lt" || condition.op === "le" || condition.op === "gt" || condition.op === "ge";
    return op === "check"
      ? this.canBeInvariant(condition) || !isOrdering
      : args.every((operand) => this.isInvariant(operand));
  }

  private isWorthMoving(instruction: Instruction): boolean {
    return !isComparison(instruction.op) && instruction.edges.length === 0;
  }

  private isMovable(instruction: Instruction, isFirstEffect: boolean, isSure: boolean): boolean {
    if (instruction.args.length === 0 || !instruction.args.every((operand) => this.canBeInvariant(operand)))
      return false;
    // A division may be a call, which is not to be given a zero that the loop would never have divided by.
    if (isPure(instruction.op))
      return isSure || !DIVISIONS.has(instruction.op) || (constantOf(instruction.args[1]) ?? 0n) !== 0n;
    if (isCheck(instruction)) return isFirstEffect;
    if (instruction.op !== "load" || !isPlainAccess(instruction) || this.writes.length > MOST_WRITES) return false;
    const place = this.memory.placeOf(instruction);
    return (isSure || isWithinObject(place)) && !this.memory.mayChange(this.writes, place);
  }

  /** What was known of an instruction at its old place need not hold before the loop, unless it was sure to run. */
  private move(instruction: Instruction, wouldRun: boolean): void {
    for (const operand of instruction.args) if (!this.isInvariant(operand)) this.move(operand, wouldRun);
    if (!wouldRun) forgetContext(instruction);
    insertBeforeTerminator(this.preheader, [instruction]);
  }
}

export function forgetContext(instruction: Instruction): void {
  instruction.exact = false;
  instruction.bounds = null;
  instruction.operandBounds = NONE;
  if (instruction.access?.range) instruction.access = withoutRange(instruction.access);
}

/** Whether the place can be read whatever the program has or has not checked. */
export function isWithinObject({ object, base, offset, size }: Place): boolean {
  return object !== null && (base === null || base.op === "frameSlot") && offset >= 0 && offset + size <= object.size;
}

/** Tells whether a load or a check moved, from which more may follow. */
export function hoistInvariants(fn: IrFunction, program: Program): boolean {
  const { forest, dominators } = shapeLoops(fn);
  const memory = new Memory(fn, program.effects);
  return forest.loops.filter((loop) => new LoopMotion(fn, forest, dominators, memory, loop).hoist()).length > 0;
}

/** Takes the innermost loops, and tells whether anything changed. */
export function promoteInLoops(fn: IrFunction, program: Program): boolean {
  const { forest, dominators } = shapeLoops(fn);
  const memory = new Memory(fn, program.effects);
  const motions = forest.loops
    .filter((loop) => loop.isInnermost && !loop.header.cold)
    .map((loop) => new LoopMotion(fn, forest, dominators, memory, loop));
  for (const motion of motions) motion.hoist();
  const changed = motions.filter((motion) => motion.promoteScalars()).length > 0;
  tidy(fn);
  return changed && promoteSlots(fn, program);
}
