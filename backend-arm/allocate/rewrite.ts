// Carries out an assignment: puts in the real registers, and the moves, stores and reloads between pieces.
//
// Pieces that pass a value directly to one another form a group. A group keeps its web's stack slot up to date in
// the cheaper of two ways: by a store after each of its definitions, or by a store wherever the value leaves it.
import { branchTo, type FrameSlot, Inst, type MachineFunction, NO_REGS, redirect } from "../machine/code.ts";
import { sequenceMoves } from "../machine/parallel-move.ts";
import { isBarrier } from "../machine/properties.ts";
import { isVirtual, type Reg, SP } from "../machine/registers.ts";
import type { FlowEdge, Numbering } from "./numbering.ts";
import type { Piece } from "./pieces.ts";
import { pieceAt, type Transition } from "./transitions.ts";
import type { Web, Webs } from "./webs.ts";

/** What the checker needs to know of the code as it was. */
export interface Provenance {
  readonly operands: Map<Inst, { readonly defs: readonly Reg[]; readonly uses: readonly Reg[] }>;
  /** The instructions that make a virtual register's value again. */
  readonly remade: Map<Inst, Reg>;
}

/** Stands for the register of an instruction that turned out to be needless. */
export const NOWHERE = -1;

function groupOf(piece: Piece): Piece {
  let root = piece;
  while (root.group !== root) root = root.group;
  piece.group = root;
  return root;
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}

export class Rewriter {
  private readonly fn: MachineFunction;
  private readonly numbering: Numbering;
  private readonly webs: Webs;
  private readonly provenance: Provenance | null;
  private readonly atPoint = new Map<number, Transition[]>();
  private readonly onEdge = new Map<FlowEdge, Transition[]>();
  private readonly storedAfter = new Map<number, Piece[]>();

  constructor(fn: MachineFunction, numbering: Numbering, webs: Webs, provenance: Provenance | null) {
    this.fn = fn;
    this.numbering = numbering;
    this.webs = webs;
    this.provenance = provenance;
  }

  run(transitions: readonly Transition[]): void {
    this.planStores(transitions);
    this.shareSlots(transitions);
    const { fn, numbering } = this;
    const beforeJump = new Map<Inst, Inst[]>();
    const atTop = fn.blocks.map((): Inst[] => []);
    for (const [edge, moves] of this.onEdge) {
      const code = this.codeFor(moves, edge.inst.position);
      if (code.length === 0) continue;
      if (edge.inst.op === "b" && isBarrier(edge.inst)) beforeJump.set(edge.inst, code);
      else if (numbering.incoming[edge.to.id].length === 1) atTop[edge.to.id] = code;
      else {
        const block = fn.newBlockBetween(edge.from, edge.to);
        block.insts = [...code, branchTo(edge.to)];
        redirect(edge.inst, (target) => (target === edge.to ? block : target));
      }
    }
    atTop.forEach((insts, id) => {
      let index = numbering.starts[id] / 2;
      for (const inst of fn.blocks[id].insts) {
        index++;
        for (let point = 2 * index; point <= 2 * index + 1; point++) {
          const moves = this.atPoint.get(point);
          if (moves !== undefined) insts.push(...this.codeFor(moves, inst.position));
        }
        if (inst.op === "b") insts.push(...(beforeJump.get(inst) ?? []));
        this.rewriteOperands(inst, index);
        insts.push(inst);
        const stored = this.storedAfter.get(index);
        if (stored !== undefined) insts.push(...stored.map((piece) => this.store(piece, inst.position)));
      }
      fn.blocks[id].insts = insts;
    });
  }

  private planStores(transitions: readonly Transition[]): void {
    for (const { from, to } of transitions) if (from !== null && to !== null) groupOf(from).group = groupOf(to);
    // For each group that the value leaves: how much dearer it is to store at the exits than at the definitions.
    const balance = new Map<Piece, number>();
    const leavers = new Set<Web>();
    for (const { web, from, to, frequency } of transitions) {
      if (from === null || to !== null || web.recipe !== null) continue;
      balance.set(groupOf(from), (balance.get(groupOf(from)) ?? 0) + frequency);
      leavers.add(web);
    }
    const pieces = [...leavers].flatMap((web) => web.pieces).filter((piece) => balance.has(groupOf(piece)));
    for (const piece of pieces) {
      let cost = 0;
      for (const { writes, index } of piece.occurrences) if (writes) cost += this.numbering.weightAt(index);
      balance.set(groupOf(piece), (balance.get(groupOf(piece)) ?? 0) - cost);
    }
    const storesAtDefinitions = (piece: Piece): boolean => (balance.get(groupOf(piece)) ?? 0) >= 0;
    for (const piece of pieces.filter(storesAtDefinitions)) {
      for (const { writes, index } of piece.occurrences) if (writes) addTo(this.storedAfter, index, piece);
    }
    for (const transition of transitions) {
      const { web, from, to, place } = transition;
      if (from !== null && to === null && (web.recipe !== null || storesAtDefinitions(from))) continue;
      if (typeof place === "number") addTo(this.atPoint, place, transition);
      else addTo(this.onEdge, place, transition);
    }
  }

  /** Webs share a slot if one ends before the other starts. */
  private shareSlots(transitions: readonly Transition[]): void {
    const spilled = new Set<Web>();
    for (const { web, from, to } of transitions)
      if (web.recipe === null && (from === null || to === null)) spilled.add(web);
    const endOf = (web: Web): number => web.ranges[web.ranges.length - 1].end;
    const byEnd = [...spilled].sort((left, right) => endOf(left) - endOf(right));
    const free: (FrameSlot | null)[] = [];
    let ended = 0;
    for (const web of [...spilled].sort((left, right) => left.ranges[0].start - right.ranges[0].start)) {
      while (endOf(byEnd[ended]) < web.ranges[0].start) free.push(byEnd[ended++].slot);
      web.slot = free.pop() ?? this.fn.newSlot("spill", 4, 4);
    }
  }

  private rewriteOperands(inst: Inst, index: number): void {
    const { defs, uses } = inst;
    this.provenance?.operands.set(inst, { defs, uses });
    if (this.webs.isIdentity(inst)) {
      inst.defs = [NOWHERE];
      inst.uses = [NOWHERE];
      return;
    }
    const real = (reg: Reg, point: number): Reg =>
      isVirtual(reg) ? (pieceAt(this.webs.of(reg), point)?.register ?? NOWHERE) : reg;
    if (defs.length > 0) inst.defs = defs.map((reg) => real(reg, 2 * index + 1));
    if (uses.length > 0) inst.uses = uses.map((reg) => real(reg, 2 * index));
  }

  private access(inst: Inst, web: Web): Inst {
    inst.frame = web.slot;
    inst.aligned = true;
    return inst;
  }

  private store({ web, register }: Piece, position: number): Inst {
    return this.access(new Inst(web.float ? "vstr" : "str", NO_REGS, [SP, register], 0, position), web);
  }

  private reload({ web, register }: Piece, position: number): Inst {
    if (web.recipe === null)
      return this.access(new Inst(web.float ? "vldr" : "ldr", [register], [SP], 0, position), web);
    const remake = web.recipe.clone();
    remake.defs = [register];
    remake.position = position;
    this.provenance?.remade.set(remake, web.reg);
    return remake;
  }

  private codeFor(transitions: readonly Transition[], position: number): Inst[] {
    const code: Inst[] = [];
    for (const { from, to } of transitions) if (from !== null && to === null) code.push(this.store(from, position));
    sequenceMoves(
      transitions.flatMap(({ from, to }) =>
        from !== null && to !== null ? [{ to: to.register, from: from.register }] : [],
      ),
      (to, from) => code.push(new Inst("mov", [to], [from], 0, position)),
      (to, from) => {
        code.push(new Inst("swap", [to, from], [to, from], 0, position));
        return from;
      },
    );
    for (const { from, to } of transitions) if (from === null && to !== null) code.push(this.reload(to, position));
    return code;
  }
}
