// How a wrong merge is explained, in the check and in Practice alike.
import { isolated, quotedName, symbolName } from '../symbols/symbol-names';

const MOST_NAMED = 5;

export interface NamedTree {
  name: string;
  weight: string;
}

/** “a” for a leaf, and {a b} for a tree. */
export function nameTree(leaves: string[]): string {
  if (leaves.length === 1) return quotedName(leaves[0]);
  const names = leaves.slice(0, MOST_NAMED).map((symbol) => isolated(symbolName(symbol)));
  return `{${names.join(' ')}${leaves.length > MOST_NAMED ? ' …' : ''}}`;
}

export function describeObjection(taken: NamedTree, passedOver: NamedTree): string {
  return `${taken.name} weighs ${taken.weight}, but ${passedOver.name} at ${passedOver.weight} is lighter.`;
}
