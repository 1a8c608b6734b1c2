// Splits a piece that found no register into smaller ones. Whatever no new piece covers lives on the stack.

import type { MachineBlock, MachineLoop } from "../machine/code.ts";
import { countLeading } from "../search.ts";
import type { Numbering } from "./numbering.ts";
import { Piece, STAGE } from "./pieces.ts";
import { append, clipped, type Range } from "./ranges.ts";
import type { Occurrence } from "./webs.ts";

/** Gives a piece for each key that the blocks map to, or null if they all map to one. */
function splitByBlocks<Key>(piece: Piece, numbering: Numbering, keyOf: (block: MachineBlock) => Key): Piece[] | null {
  const parts = new Map<Key, { ranges: Range[]; occurrences: Occurrence[] }>();
  for (const { start, end } of piece.ranges) {
    for (let point = start; point < end; ) {
      const block = numbering.blockAt[point >> 1];
      const key = keyOf(block);
      let part = parts.get(key);
      if (part === undefined) {
        part = { ranges: [], occurrences: [] };
        parts.set(key, part);
      }
      const next = Math.min(end, numbering.ends[block.id]);
      append(part.ranges, point, next);
      point = next;
    }
  }
  if (parts.size < 2) return null;
  for (const occurrence of piece.occurrences) {
    parts.get(keyOf(numbering.blockAt[occurrence.index]))?.occurrences.push(occurrence);
  }
  return [...parts.values()].map(
    (part) => new Piece(piece.web, part.ranges, part.occurrences, STAGE.byLoops, numbering),
  );
}

function commonLoop(first: MachineLoop | null, second: MachineLoop | null): MachineLoop | null {
  let [left, right] = [first, second];
  while (left !== right && left !== null && right !== null) {
    if (left.depth >= right.depth) left = left.parent;
    else right = right.parent;
  }
  return left === right ? left : null;
}

/** One piece for each outermost loop that the piece is not wholly inside, and one for the rest. */
function splitByLoops(piece: Piece, numbering: Numbering): Piece[] | null {
  let enclosing = numbering.blockAt[piece.ranges[0].start >> 1].loop;
  for (const { start, end } of piece.ranges) {
    for (let point = start; point < end && enclosing !== null; ) {
      const block = numbering.blockAt[point >> 1];
      enclosing = commonLoop(enclosing, block.loop);
      point = numbering.ends[block.id];
    }
  }
  return splitByBlocks(piece, numbering, (block) => {
    let { loop } = block;
    while (loop !== null && loop !== enclosing && loop.parent !== enclosing) loop = loop.parent;
    return loop;
  });
}

/** The index in `numbering.calls` of the first call that destroys registers at or after the point. */
function firstCallFrom({ calls }: Numbering, point: number): number {
  return countLeading(calls, (call) => 2 * call + 1 < point);
}

/** Leaves the value on the stack during calls, if they are rare beside its uses. */
function splitAroundCalls(piece: Piece, numbering: Numbering): Piece[] | null {
  const { calls, insts } = numbering;
  const ranges: Range[] = [];
  let cost = 0;
  for (const { start, end } of piece.ranges) {
    let from = start;
    for (let call = firstCallFrom(numbering, start); call < calls.length && 2 * calls[call] + 1 < end; call++) {
      const index = calls[call];
      if (insts[index]?.op !== "call") continue;
      cost += 2 * numbering.weightAt(index);
      if (cost >= piece.spillCost) return null;
      append(ranges, from, 2 * index + 1);
      from = 2 * index + 2;
    }
    append(ranges, from, end);
  }
  return cost === 0 ? null : [new Piece(piece.web, ranges, piece.occurrences, STAGE.byBlocks, numbering)];
}

/** Gives a piece from the first to the last of each run of occurrences. */
function splitIntoRuns(
  piece: Piece,
  numbering: Numbering,
  breaks: (left: Occurrence, right: Occurrence) => boolean,
): Piece[] {
  const { web, occurrences } = piece;
  const pieces: Piece[] = [];
  for (let first = 0, next = 1; first < occurrences.length; next++) {
    if (next < occurrences.length && !breaks(occurrences[next - 1], occurrences[next])) continue;
    const run = occurrences.slice(first, next);
    first = next;
    if (web.recipe !== null && !run.some((occurrence) => occurrence.reads)) continue;
    pieces.push(
      new Piece(web, clipped(piece.ranges, run[0].start, run[run.length - 1].end), run, STAGE.atGaps, numbering),
    );
  }
  return pieces;
}

function splitWithinBlocks(piece: Piece, numbering: Numbering): Piece[] {
  const { blockAt, calls } = numbering;
  return splitIntoRuns(piece, numbering, (left, right) => {
    if (blockAt[left.index] !== blockAt[right.index] || !right.reads) return true;
    const call = firstCallFrom(numbering, left.end);
    return call < calls.length && calls[call] < right.index;
  });
}

function splitAtLongestGaps(piece: Piece, numbering: Numbering): Piece[] {
  const { occurrences } = piece;
  let longest = 0;
  for (let next = 1; next < occurrences.length; next++) {
    longest = Math.max(longest, occurrences[next].index - occurrences[next - 1].index);
  }
  return splitIntoRuns(piece, numbering, (left, right) => right.index - left.index >= 0.7 * longest);
}

export function split(piece: Piece, numbering: Numbering, thorough: boolean): Piece[] {
  const { stage } = piece;
  if (stage === STAGE.atGaps) return splitAtLongestGaps(piece, numbering);
  let pieces: Piece[] | null = null;
  if (thorough) {
    if (stage <= STAGE.byColdness) pieces = splitByBlocks(piece, numbering, (block) => block.cold);
    if (stage <= STAGE.byLoops) pieces ??= splitByLoops(piece, numbering);
    if (stage <= STAGE.aroundCalls) pieces ??= splitAroundCalls(piece, numbering);
  }
  return pieces ?? splitWithinBlocks(piece, numbering);
}
