import type { Arithmetic } from './arithmetic';

/**
 * The cheapest code lengths that do not exceed `limit`, by package-merge.
 * Needs 2 to 2^limit weights in ascending order; the lengths come back in that order.
 */
export function limitedCodeLengths<N extends number | bigint>(
  ascending: readonly N[],
  limit: number,
  math: Arithmetic<N>,
): number[] {
  const leafCount = ascending.length;
  // No level ever contributes more than its 2n - 2 lightest items.
  const width = 2 * leafCount - 2;
  // For each level, deepest first: where its packages landed among the leaves.
  const packagePlaces: number[][] = [[]];
  let items = ascending;
  for (let level = 1; level < limit; level++) {
    const merged: N[] = [];
    const places: number[] = [];
    let leaf = 0;
    for (let pair = 0; pair + 1 < items.length && merged.length < width; pair += 2) {
      const packaged = math.add(items[pair], items[pair + 1]);
      while (leaf < leafCount && ascending[leaf] <= packaged) merged.push(ascending[leaf++]);
      places.push(merged.length);
      merged.push(packaged);
    }
    while (leaf < leafCount) merged.push(ascending[leaf++]);
    packagePlaces.push(places);
    items = merged;
  }

  // A leaf's length is the number of levels that take it, and each package taken takes two items below.
  const lengths = new Array<number>(leafCount).fill(0);
  let taken = width;
  for (let level = limit - 1; level >= 0; level--) {
    const places = packagePlaces[level];
    let packages = places.length;
    while (packages > 0 && places[packages - 1] >= taken) packages--;
    if (taken > packages) lengths[taken - packages - 1]++;
    taken = 2 * packages;
  }
  for (let leaf = leafCount - 2; leaf >= 0; leaf--) lengths[leaf] += lengths[leaf + 1];
  return lengths;
}
