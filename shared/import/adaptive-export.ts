// The JSON export of an adaptive code. It has no table: the algorithm and the bits are all that a decoder needs.
import { ALGORITHMS, ALGORITHM_NAMES } from '../textbook/algorithms/algorithms';
import type { CodeOptions } from '../textbook/options';
import { ESCAPE_NAMES } from '../textbook/algorithms/adaptive/escapes';

interface AdaptiveExport extends Pick<CodeOptions, 'algorithm' | 'escape'> {
  bits: string;
}

export function readAdaptiveExport(text: string): AdaptiveExport | null {
  if (!/^\s*\{/.test(text) || !text.includes('"groups"')) return null;
  try {
    const document = JSON.parse(text) as Record<string, unknown>;
    const algorithm = ALGORITHM_NAMES.find(
      (name) => name === document.algorithm && ALGORITHMS[name].kind === 'adaptive',
    );
    const escape = ESCAPE_NAMES.find((name) => name === document.escape);
    return algorithm && escape && Array.isArray(document.groups)
      ? { algorithm, escape, bits: document.groups.join('') }
      : null;
  } catch {
    return null;
  }
}
