import { analyse, bitsOf, type Analysis } from '../../shared/textbook/analyse';
import { judge } from '../../shared/textbook/check/judge';
import { writeText } from '../../shared/textbook/message/message';
import { DEFAULT_OPTIONS } from '../../shared/textbook/options';
import { NO_CONVENTIONS, type CodeSource } from '../../shared/textbook/code/source';

export const fromText = (text: string): CodeSource => ({ kind: 'text', text });

export function fromWeights(weights: object): CodeSource {
  const entries = Object.entries(weights).map(([symbol, weight]) => ({ symbol, weight: String(weight) }));
  return { kind: 'weights', entries, conventions: NO_CONVENTIONS };
}

export function fromCodes(codes: object): CodeSource {
  return {
    kind: 'codes',
    entries: Object.entries(codes).map(([symbol, code]) => ({ symbol, code })),
    conventions: NO_CONVENTIONS,
  };
}

export function encode(input: string, source = fromText(input), options = {}) {
  const exercise = {
    direction: 'encode',
    input,
    source,
    options: { ...DEFAULT_OPTIONS, ...options },
  } as const;
  const analysis = analyse(exercise);
  return {
    ...analysis,
    exercise,
    output: bitsOf(analysis),
  };
}

export function decode(input: string, source: CodeSource, options = {}) {
  const analysis = analyse({
    direction: 'decode',
    input,
    source,
    options: { ...DEFAULT_OPTIONS, ...options },
  });
  return { ...analysis, output: writeText(analysis.sequence, analysis.code) };
}

export const verdictOf = (analysis: Analysis, message = '', weights = []) =>
  judge({ analysis, message, weights }).verdict;

export const codesOf = ({ code }: Analysis) =>
  Object.fromEntries(code.symbols.map((symbol, row) => [symbol, code.codes[row]]));
