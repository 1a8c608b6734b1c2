// The scratch stack, on which the front end puts values whose size it does not know. It is used through three
// routines: one marks its top, one allocates, and one releases back to a mark.
//
// An allocation of bounded size that is always released before the function returns becomes a slot. After inlining,
// that is how a result comes to be built in its caller's frame. A release with nothing to release goes away.
import { Dominators } from "../analysis/dominators.ts";
import { countUses, forEachInstruction, remove, tidy } from "../edit/tidy.ts";
import { type Block, blockOf, calleeOf, type Instruction, int32Of } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { CallGraph } from "./call-graph.ts";
import type { Program } from "./program.ts";
import { frameSizeOf } from "./raising.ts";

const ROUTINES = { mark: "__ada_ss_mark", allocate: "__ada_ss_allocate", release: "__ada_ss_release" } as const;
const ALIGNMENT = 8;
/** The most bytes for one slot, and for the frame that takes it. */
const LARGEST_SLOT = 256;
const LARGEST_FRAME = 2048;
const LARGEST_RECURSIVE_FRAME = 64;
/** A search that has passed this many instructions gives up. */
const LONGEST_SEARCH = 3000;

export type ScratchRole = keyof typeof ROUTINES;

/** Keeps the routines from being inlined or changed, until `releaseScratchRoutines`. */
export function holdScratchRoutines(program: Program): void {
  for (const role of ["mark", "allocate", "release"] as const) {
    const routine = program.module.alreadyResolved(ROUTINES[role]);
    if (routine?.kind !== "function") continue;
    program.scratchRoles.set(routine, role);
    program.routines.set(ROUTINES[role], routine);
  }
}

export function releaseScratchRoutines(program: Program): void {
  program.scratchRoles.clear();
  for (const name of Object.values(ROUTINES)) program.routines.delete(name);
}

export function scratchRoleOf(program: Program, instruction: Instruction): ScratchRole | undefined {
  const callee = calleeOf(instruction);
  return callee === null ? undefined : program.scratchRoles.get(callee);
}

class ScratchUses {
  readonly calls: Record<ScratchRole, Instruction[]> = { mark: [], allocate: [], release: [] };
  private readonly program: Program;
  private readonly fn: IrFunction;
  private dominators: Dominators | null = null;

  constructor(fn: IrFunction, program: Program) {
    this.fn = fn;
    this.program = program;
    forEachInstruction(fn, (instruction) => {
      const role = scratchRoleOf(program, instruction);
      if (role !== undefined) this.calls[role].push(instruction);
    });
  }

  /** Whether every way on from the instruction releases what it allocated, before a return and before it runs again. */
  isReleased(start: Instruction): boolean {
    if (this.calls.release.length === 0) return false;
    const seen = new Set<Block>();
    const work = [{ block: blockOf(start), from: blockOf(start).instructions.indexOf(start) + 1 }];
    let steps = LONGEST_SEARCH;
    search: for (let item = work.pop(); item !== undefined; item = work.pop()) {
      const { instructions, successors } = item.block;
      for (let index = item.from; index < instructions.length; index++) {
        const each = instructions[index];
        if (each === start || each.op === "return" || steps-- === 0) return false;
        if (scratchRoleOf(this.program, each) === "release" && this.precedes(each.args[1].args[0], start))
          continue search;
      }
      for (const { to } of successors) if (!seen.has(to) && seen.add(to)) work.push({ block: to, from: 0 });
    }
    return true;
  }

  /** Whether anything may be left allocated between the release's mark and the release. */
  hasWork(release: Instruction, leaves: (instruction: Instruction, isRaising: boolean) => boolean): boolean {
    const mark = release.args[1].args[0];
    const seen = new Set<Block>();
    const work = [{ block: blockOf(release), from: blockOf(release).instructions.indexOf(release) - 1 }];
    let steps = LONGEST_SEARCH;
    search: for (let item = work.pop(); item !== undefined; item = work.pop()) {
      const { instructions, predecessors } = item.block;
      for (let index = item.from; index >= 0; index--) {
        if (instructions[index] === mark) continue search;
        if (leaves(instructions[index], false) || steps-- === 0) return true;
      }
      if (predecessors.length === 0) return true;
      for (const edge of predecessors) {
        const { from } = edge;
        if (edge === from.successors[1] && leaves(from.terminator, true)) return true;
        if (!seen.has(from) && seen.add(from)) work.push({ block: from, from: from.instructions.length - 1 });
      }
    }
    return false;
  }

  private precedes(mark: Instruction | undefined, later: Instruction): boolean {
    if (mark === undefined || scratchRoleOf(this.program, mark) !== "mark") return false;
    const block = blockOf(later);
    if (mark.block === block) return block.instructions.indexOf(mark) < block.instructions.indexOf(later);
    this.dominators ??= new Dominators(this.fn);
    return this.dominators.dominates(blockOf(mark), block);
  }
}

/** Tells whether it made any slots. */
export function allocateInFrame(fn: IrFunction, program: Program): boolean {
  if (program.scratchRoles.size === 0) return false;
  const uses = new ScratchUses(fn, program);
  let room = (program.recursive.has(fn) ? LARGEST_RECURSIVE_FRAME : LARGEST_FRAME) - frameSizeOf(fn);
  let changed = false;
  for (const call of uses.calls.allocate) {
    const known = int32Of(call.args[1]);
    const bytes = known === null ? call.operandBounds[1] : { low: known, high: known };
    if (!bytes || bytes.low < 0 || bytes.high > Math.min(LARGEST_SLOT, room) || !uses.isReleased(call)) continue;
    call.results[0].replacement = fn.addressOf(fn.newSlot(bytes.high, ALIGNMENT));
    remove(call);
    room -= bytes.high;
    changed = true;
  }
  if (changed) tidy(fn);
  return changed;
}

export function removeIdleReleases(program: Program): void {
  if (program.scratchRoles.size === 0) return;
  const graph = new CallGraph(program);
  const nodes = graph.bottomUp.filter(({ fn }) => !program.scratchRoles.has(fn));
  const uses = new Map(nodes.map(({ fn }) => [fn, new ScratchUses(fn, program)]));
  // The functions that may leave something allocated when they return, and when they raise. Null is any indirect one.
  const returning = new Set<IrFunction | null>();
  const raising = new Set<IrFunction | null>();
  const leaves = (instruction: Instruction, isRaising: boolean): boolean =>
    instruction.op === "call" &&
    (scratchRoleOf(program, instruction) === "allocate" ||
      (isRaising ? raising : returning).has(calleeOf(instruction)));
  for (let count = -1; count < returning.size + raising.size; ) {
    count = returning.size + raising.size;
    for (const { fn, escapes } of nodes) {
      forEachInstruction(fn, (instruction) => {
        if (!leaves(instruction, true)) return;
        raising.add(fn).add(escapes ? null : fn);
        if (returning.has(fn) || (instruction.edges.length === 0 && !leaves(instruction, false))) return;
        if (!uses.get(fn)?.isReleased(instruction)) returning.add(fn).add(escapes ? null : fn);
      });
    }
  }
  for (const [fn, each] of uses) {
    const idle = each.calls.release.filter((release) => !each.hasWork(release, leaves));
    const counts = each.calls.mark.length === 0 ? [] : countUses(fn);
    for (const { args } of idle) counts[args[1].id]--;
    const marks = each.calls.mark.filter(({ results }) => counts[results[0].id] === 0);
    for (const call of [...idle, ...marks]) remove(call);
    if (idle.length + marks.length === 0) continue;
    tidy(fn);
    program.stale.add(fn);
  }
}
