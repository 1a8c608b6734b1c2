// Sets of points, held as sorted lists of disjoint half-open ranges.

export interface Range {
  start: number;
  end: number;
}

/** The index of the first range that ends after the point. */
export function firstEndingAfter(ranges: readonly Range[], point: number): number {
  let low = 0;
  for (let high = ranges.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (ranges[middle].end <= point) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function rangeAt<T extends Range>(ranges: readonly T[], point: number): T | null {
  const index = firstEndingAfter(ranges, point);
  return index < ranges.length && ranges[index].start <= point ? ranges[index] : null;
}

/** Takes time in proportion to the first list, so pass the shorter one first. */
export function overlap(ranges: readonly Range[], others: readonly Range[]): boolean {
  for (const { start, end } of ranges) {
    const index = firstEndingAfter(others, start);
    if (index < others.length && others[index].start < end) return true;
  }
  return false;
}

/** Adds a range that starts no earlier than the last one does. */
export function append(ranges: Range[], start: number, end: number): void {
  if (start >= end) return;
  const last = ranges.length > 0 ? ranges[ranges.length - 1] : null;
  if (last !== null && last.end >= start) last.end = Math.max(last.end, end);
  else ranges.push({ start, end });
}

/** Below this length an insertion sort beats the library's, which first sets up a work area. */
const SHORT = 12;

function sortByStart(ranges: Range[]): void {
  if (ranges.length > SHORT) {
    ranges.sort((left, right) => left.start - right.start);
    return;
  }
  for (let index = 1; index < ranges.length; index++) {
    const range = ranges[index];
    let at = index;
    for (; at > 0 && ranges[at - 1].start > range.start; at--) ranges[at] = ranges[at - 1];
    ranges[at] = range;
  }
}

export function normalised(ranges: Range[]): Range[] {
  if (ranges.length < 2) return ranges;
  sortByStart(ranges);
  const merged: Range[] = [{ start: ranges[0].start, end: ranges[0].end }];
  for (const { start, end } of ranges) append(merged, start, end);
  return merged;
}

export function clipped(ranges: readonly Range[], start: number, end: number): Range[] {
  const result: Range[] = [];
  for (let index = firstEndingAfter(ranges, start); index < ranges.length && ranges[index].start < end; index++) {
    append(result, Math.max(ranges[index].start, start), Math.min(ranges[index].end, end));
  }
  return result;
}
