// Which options make sense together. The window leaves the others out, and the command refuses them.
import { ALGORITHMS } from './algorithms/algorithms';
import {
  ALGORITHM_NAMES,
  DEFAULT_OPTIONS,
  type AlgorithmName,
  type CodeOptions,
  type CodeSource,
  type PresetName,
} from './options';

export type SourceName = Exclude<CodeSource['kind'], 'preset'> | PresetName;
export type OptionName = keyof CodeOptions;

const WEIGHTED: SourceName[] = ['text', 'weights', 'english'];

/** An adaptive code learns from the text, and so has no use for a table. */
export function algorithmsFor(source: SourceName): AlgorithmName[] {
  if (!WEIGHTED.includes(source)) return ['huffman'];
  return ALGORITHM_NAMES.filter((name) => source === 'text' || ALGORITHMS[name].kind === 'fixed');
}

/** The algorithm comes first, then the radix, and the rest follow from those. */
export function optionsFor(source: SourceName, options: CodeOptions): Set<OptionName> {
  const names = algorithmsFor(source);
  const algorithm = ALGORITHMS[names.includes(options.algorithm) ? options.algorithm : 'huffman'];
  const isFixed = algorithm.kind === 'fixed';
  const has = (name: OptionName): boolean => isFixed && algorithm.options.includes(name);
  const isGiven = source === 'codes' || source === 'lengths';
  const hasRadix = has('radix') && source !== 'swing';
  const isBinary = !hasRadix || options.radix === 2;
  const applies: Record<OptionName, boolean> = {
    algorithm: names.length > 1,
    escape: !isFixed,
    radix: hasRadix,
    ties: has('ties') && !isGiven,
    maxLength: has('maxLength') && !isGiven && isBinary,
    block: isFixed && WEIGHTED.includes(source),
    eof: isFixed && source !== 'swing',
    canonical: isFixed,
    swap: isFixed && isBinary,
    dropZeros: source === 'weights',
    hex: isBinary,
    bitOrder: isBinary && options.hex,
    pad: isBinary && options.hex,
  };
  return new Set((Object.keys(applies) as OptionName[]).filter((name) => applies[name]));
}

/** The options with all but these as they are by default. */
export function keepOnly(names: Set<OptionName>, source: SourceName, options: CodeOptions): CodeOptions {
  const kept = { ...DEFAULT_OPTIONS, ...Object.fromEntries([...names].map((name) => [name, options[name]])) };
  return algorithmsFor(source).includes(kept.algorithm) ? kept : { ...kept, algorithm: 'huffman' };
}
