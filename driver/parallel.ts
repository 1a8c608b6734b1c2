// Works through a list in several lanes at once.

/** The results are in the order of `items`. A lane, numbered from 0, does one item at a time. */
export async function mapInParallel<Item, Result>(
  items: readonly Item[],
  lanes: number,
  work: (item: Item, lane: number) => Promise<Result>,
): Promise<Result[]> {
  const results = new Array<Result>(items.length);
  let next = 0;
  const runLane = async (_: unknown, lane: number): Promise<void> => {
    for (let index = next++; index < items.length; index = next++) results[index] = await work(items[index], lane);
  };
  await Promise.all(Array.from({ length: Math.min(lanes, items.length) }, runLane));
  return results;
}
