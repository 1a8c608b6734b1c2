// Finds the places where a split web passes from one piece to another, or between a piece and the stack.
import type { FlowEdge, Numbering } from "./numbering.ts";
import type { Piece } from "./pieces.ts";
import { rangeAt } from "./ranges.ts";
import type { Web } from "./webs.ts";

export interface Transition {
  readonly web: Web;
  /** Null stands for the stack. */
  readonly from: Piece | null;
  readonly to: Piece | null;
  /** An edge, or a point within a block. */
  readonly place: FlowEdge | number;
  readonly frequency: number;
}

export function pieceAt(web: Web, point: number): Piece | null {
  return web.isSplit ? (rangeAt(web.segments, point)?.piece ?? null) : web.pieces[0];
}

export function findTransitions(web: Web, numbering: Numbering): Transition[] {
  const transitions: Transition[] = [];
  const within = (point: number, from: Piece | null, to: Piece | null): void => {
    if (from === to || numbering.isBlockBoundary(point)) return;
    if (rangeAt(web.ranges, point - 1) === null || rangeAt(web.ranges, point) === null) return;
    transitions.push({ web, from, to, place: point, frequency: numbering.weightAt(point >> 1) });
  };
  for (const { start, end, piece } of web.segments) {
    within(start, pieceAt(web, start - 1), piece);
    if (pieceAt(web, end) === null) within(end, piece, null);
  }
  for (const block of web.liveIn) {
    const to = pieceAt(web, numbering.starts[block.id]);
    for (const edge of numbering.incoming[block.id]) {
      const from = pieceAt(web, 2 * edge.index + 1);
      if (from !== to) transitions.push({ web, from, to, place: edge, frequency: edge.frequency });
    }
  }
  return transitions;
}
