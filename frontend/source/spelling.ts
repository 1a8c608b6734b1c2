// Finds what a misspelt word was meant to be.

/** Edits are insertions, deletions, replacements, and swaps of two neighbours. */
function editDistance(left: string, right: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const replacement = previous[column - 1] + (left[row - 1] === right[column - 1] ? 0 : 1);
      const isSwap =
        row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const swap = isSwap ? beforePrevious[column - 2] + 1 : replacement;
      current.push(Math.min(replacement, swap, previous[column] + 1, current[column - 1] + 1));
    }
    [beforePrevious, previous] = [previous, current];
  }
  return previous[right.length];
}

/** The candidate nearest to a word, without regard to case, if one is near enough to be a likely slip. */
export function nearestSpelling(word: string, candidates: Iterable<string>): string | null {
  let nearest: string | null = null;
  let limit = Math.min(2, Math.floor(word.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance === 0 || distance > limit) continue;
    nearest = candidate;
    limit = distance - 1;
  }
  return nearest;
}
