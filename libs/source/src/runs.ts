/** Parts a list before each item that does not go on from the one before it. */
export function runsOf<Item>(
  items: readonly Item[],
  goesOn: (item: Item, before: Item) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  for (const [at, item] of items.entries()) {
    if (at > 0 && goesOn(item, items[at - 1]!)) runs.at(-1)!.push(item);
    else runs.push([item]);
  }
  return runs;
}
