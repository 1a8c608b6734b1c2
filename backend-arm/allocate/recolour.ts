// Improves a finished assignment, to remove copies and to put the busiest values where 16-bit encodings reach them.
//
// The one move is a Kempe interchange: a piece goes from register A to B, the pieces in its way go from B to A, those
// in their way from A to B, and so on. That keeps the assignment valid, and is made if it lowers the cost.
import type { Inst, MachineFunction, Op } from "../machine/code.ts";
import { isCopy } from "../machine/properties.ts";
import { isLow, isSingle, isVirtual, type Reg, SP } from "../machine/registers.ts";
import type { Numbering } from "./numbering.ts";
import type { Piece, RegisterFile } from "./pieces.ts";
import { pieceAt, type Transition } from "./transitions.ts";
import type { Webs } from "./webs.ts";

/** What two bytes of code cost, where one cycle for each call of the function costs 1. */
const HALFWORD_COST = { speed: 0.25, size: 1, simple: 1 } as const;
const LOW_REGISTERS: readonly Reg[] = [0, 1, 2, 3, 4, 5, 6, 7];
/** How many pieces may be looked at for each piece in the function, which keeps the work linear. */
const EFFORT_PER_PIECE = 60;
const LONGEST_CHAIN = 120;

const TWO_ADDRESS: ReadonlySet<Op> = new Set<Op>(["and", "orr", "eor", "bic", "adc", "sbc", "mul", "shift"]);
const NARROW_ACCESS_LIMITS: ReadonlyMap<Op, number> = new Map<Op, number>([
  ["ldr", 128],
  ["str", 128],
  ["ldrh", 64],
  ["strh", 64],
  ["ldrb", 32],
  ["strb", 32],
]);

/** The chance that low registers give the instruction a 16-bit form that it otherwise lacks. */
function narrowChance(inst: Inst): number {
  const { op, immediate, shift, uses } = inst;
  if (op === "address" || op === "frameAddress" || op === "mvn") return 1;
  if (op === "const") return immediate >>> 0 < 256 ? 1 : 0;
  if (op === "ubfx" || op === "sbfx") return immediate === 0 && inst.width % 8 === 0 ? 0.8 : 0;
  if (op === "shift" && uses.length === 1) return 0.8;
  if (inst.addressing === "indexed") return shift === 0 ? 0.7 : 0;
  const limit = NARROW_ACCESS_LIMITS.get(op);
  if (limit !== undefined) return uses[0] === SP ? 1 : immediate >= 0 && immediate < limit ? 0.8 : 0;
  if (op === "cmp") return uses.length === 1 && immediate >>> 0 < 256 ? 1 : 0;
  if (op === "add" || op === "sub") return uses.length === 1 ? Number(immediate >>> 0 < 256) : shift === 0 ? 0.5 : 0;
  return TWO_ADDRESS.has(op) && uses.length === 2 && (shift === 0 || op === "shift") ? 0.6 : 0;
}

/** Its 16-bit form needs the result in an operand's register. */
function wantsTwoAddresses(inst: Inst): boolean {
  if (inst.op === "add" || inst.op === "sub")
    return inst.uses.length === 1 && inst.immediate > 7 && inst.immediate < 256;
  return TWO_ADDRESS.has(inst.op) && inst.uses.length === 2 && (inst.shift === 0 || inst.op === "shift");
}

function relate(first: Piece | Reg | null, second: Piece | Reg | null, cost: number): void {
  if (first === null || second === null || first === second) return;
  if (typeof first !== "number") first.affinities.push({ partner: second, cost });
  if (typeof second !== "number") second.affinities.push({ partner: first, cost });
}

const registerOf = (partner: Piece | Reg): Reg => (typeof partner === "number" ? partner : partner.register);

export class Recolourer {
  private readonly fn: MachineFunction;
  private readonly file: RegisterFile;
  private effort = 0;

  constructor(fn: MachineFunction, file: RegisterFile) {
    this.fn = fn;
    this.file = file;
  }

  run(pieces: Piece[], numbering: Numbering, webs: Webs, transitions: readonly Transition[]): void {
    this.findCosts(numbering, webs, transitions);
    this.effort = EFFORT_PER_PIECE * pieces.length + 1000;
    for (let round = 0; round < 3; round++) {
      const costly = pieces.map((piece) => ({ piece, cost: this.costOf(piece) })).filter(({ cost }) => cost > 0);
      let improved = false;
      for (const { piece } of costly.sort((left, right) => right.cost - left.cost)) {
        if (this.effort < 0) return;
        improved = this.improve(piece) || improved;
      }
      if (!improved) return;
    }
  }

  private findCosts(numbering: Numbering, webs: Webs, transitions: readonly Transition[]): void {
    const halfword = HALFWORD_COST[this.fn.goal];
    const holder = (reg: Reg, point: number): Piece | Reg | null =>
      isVirtual(reg) ? pieceAt(webs.of(reg), point) : reg;
    const addHighCost = (piece: Piece | Reg | null, cost: number): void => {
      if (piece !== null && typeof piece !== "number" && !piece.web.float) piece.highCost += cost;
    };
    numbering.insts.forEach((inst, index) => {
      if (inst === null || webs.isIdentity(inst)) return;
      const { defs, uses } = inst;
      if (isCopy(inst)) {
        if (this.fn.isFloat(defs[0]) !== this.fn.isFloat(uses[0])) return;
        relate(holder(defs[0], 2 * index + 1), holder(uses[0], 2 * index), numbering.weightAt(index) + halfword);
        return;
      }
      const cost = narrowChance(inst) * halfword;
      if (cost === 0) return;
      for (const reg of uses) addHighCost(holder(reg, 2 * index), cost);
      for (const reg of defs) if (!uses.includes(reg)) addHighCost(holder(reg, 2 * index + 1), cost);
      if (!wantsTwoAddresses(inst)) return;
      const commutes = inst.op === "and" || inst.op === "orr" || inst.op === "eor" || inst.op === "mul";
      for (const reg of commutes ? uses : uses.slice(0, 1)) {
        relate(holder(defs[0], 2 * index + 1), holder(reg, 2 * index), 0.7 * halfword);
      }
    });
    for (const { from, to, frequency } of transitions) {
      relate(from, to, frequency + halfword);
      if (from === null || to === null) addHighCost(from ?? to, halfword);
    }
  }

  private costOf(piece: Piece): number {
    let cost = isLow(piece.register) ? 0 : piece.highCost;
    for (const affinity of piece.affinities) if (registerOf(affinity.partner) !== piece.register) cost += affinity.cost;
    return cost;
  }

  private improve(piece: Piece): boolean {
    const candidates = new Set(piece.affinities.map(({ partner }) => registerOf(partner)));
    if (piece.highCost > 0 && !isLow(piece.register)) for (const reg of LOW_REGISTERS) candidates.add(reg);
    let best: { chain: Piece[]; reg: Reg } | null = null;
    let bestGain = 1e-6;
    for (const reg of candidates) {
      if (reg === piece.register || reg === SP || isSingle(reg) !== piece.web.float) continue;
      const chain = this.chainFrom(piece, reg);
      if (chain === null) continue;
      const newlySaved = reg >= 4 && reg < 12 && this.file.isUnused(reg);
      const gain = this.gainOf(chain, piece.register, reg) - (newlySaved ? (this.fn.goal === "speed" ? 2 : 0.3) : 0);
      if (gain <= bestGain) continue;
      best = { chain, reg };
      bestGain = gain;
    }
    if (best === null) return false;
    const sum = piece.register + best.reg;
    const moves = best.chain.map((member) => ({ member, reg: sum - member.register }));
    for (const { member } of moves) this.file.release(member);
    for (const { member, reg } of moves) this.file.assign(member, reg);
    return true;
  }

  private chainFrom(piece: Piece, reg: Reg): Piece[] | null {
    const sum = piece.register + reg;
    const chain = [piece];
    const grow = (other: Piece): boolean => chain.includes(other) || chain.push(other) <= LONGEST_CHAIN;
    for (const member of chain) {
      this.effort -= member.ranges.length;
      const target = sum - member.register;
      if (this.file.isReserved(target, member) || !this.file.everyConflict(target, member, grow)) return null;
    }
    return chain;
  }

  private gainOf(chain: readonly Piece[], first: Reg, second: Reg): number {
    let gain = 0;
    for (const member of chain) {
      const before = member.register;
      const after = first + second - before;
      gain += member.highCost * (Number(isLow(after)) - Number(isLow(before)));
      for (const { partner, cost } of member.affinities) {
        if (typeof partner !== "number" && chain.includes(partner)) continue;
        gain += cost * (Number(registerOf(partner) === after) - Number(registerOf(partner) === before));
      }
    }
    return gain;
  }
}
