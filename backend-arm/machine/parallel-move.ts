// Orders a set of moves that are to happen at once.
import type { Reg } from "./registers.ts";

export interface Move {
  readonly to: Reg;
  from: Reg;
}

/**
 * Each register is the destination of at most one move. `breakCycle` is given a move of a cycle; it must keep the
 * destination's old value somewhere, carry out the move, and say where that value now is.
 */
export function sequenceMoves(
  moves: readonly Move[],
  emit: (to: Reg, from: Reg) => void,
  breakCycle: (to: Reg, from: Reg) => Reg,
): void {
  const byDestination = new Map<Reg, Move>();
  const readers = new Map<Reg, number>();
  for (const move of moves) {
    if (move.to === move.from) continue;
    byDestination.set(move.to, move);
    readers.set(move.from, (readers.get(move.from) ?? 0) + 1);
  }
  for (const first of moves) {
    for (let move = byDestination.get(first.to); move !== undefined && !readers.get(move.to); ) {
      emit(move.to, move.from);
      byDestination.delete(move.to);
      readers.set(move.from, (readers.get(move.from) ?? 0) - 1);
      move = byDestination.get(move.from);
    }
  }
  // Only cycles are left, in which each register has exactly one reader.
  for (const { to, from } of byDestination.values()) {
    byDestination.delete(to);
    if (to === from) continue;
    const saved = breakCycle(to, from);
    for (const move of byDestination.values()) if (move.from === to) move.from = saved;
  }
}
