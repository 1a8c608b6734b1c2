// Register allocation: the steps in order. It sees only operands, clobbers and edges.
import type { Inst, MachineFunction } from "../machine/code.ts";
import { isCopy } from "../machine/properties.ts";
import { Assigner } from "./assign.ts";
import { checkAllocation } from "./checker.ts";
import { Numbering } from "./numbering.ts";
import { RegisterFile } from "./pieces.ts";
import { Recolourer } from "./recolour.ts";
import { NOWHERE, type Provenance, Rewriter } from "./rewrite.ts";
import { findTransitions } from "./transitions.ts";
import { Webs } from "./webs.ts";

/** Leaves the instructions that turned out to be needless in place, as the checker wants them. */
export function assignRegisters(fn: MachineFunction, provenance: Provenance | null): void {
  const numbering = new Numbering(fn);
  const webs = new Webs(fn, numbering);
  const file = new RegisterFile(numbering, fn.usesFloat);
  const pieces = new Assigner(fn, numbering, webs, file).run();
  for (const piece of pieces) piece.web.pieces.push(piece);
  const transitions = webs.all.flatMap((web) => {
    if (!web.isSplit) return [];
    web.segments = web.pieces.flatMap((piece) => piece.ranges.map(({ start, end }) => ({ start, end, piece })));
    web.segments.sort((left, right) => left.start - right.start);
    return findTransitions(web, numbering);
  });
  if (fn.goal !== "simple") new Recolourer(fn, file).run(pieces, numbering, webs, transitions);
  new Rewriter(fn, numbering, webs, provenance).run(transitions);
}

function isNeeded(inst: Inst): boolean {
  return inst.defs.length === 0 || (inst.defs[0] !== NOWHERE && !(isCopy(inst) && inst.defs[0] === inst.uses[0]));
}

export function allocateRegisters(fn: MachineFunction, verify: boolean): void {
  const provenance: Provenance | null = verify ? { operands: new Map(), remade: new Map() } : null;
  assignRegisters(fn, provenance);
  if (provenance !== null) checkAllocation(fn, provenance);
  for (const block of fn.blocks) block.insts = block.insts.filter(isNeeded);
}
