// The flags of compress, decompress and test, and of huf without a command.
import { Option, type Command } from 'commander';
import { METHODS, type Method } from '../../../shared/codec/methods';
import { wholeNumberUpTo } from '../flag-values';

export interface FileFlags {
  output?: string;
  outputDir?: string;
  tar?: boolean;
  exclude?: string[];
  only?: string[];
  stdout?: boolean;
  force?: boolean;
  quiet?: boolean;
  recursive?: boolean;
  rm?: boolean;
  method?: Method;
  threads?: number;
}

const MOST_THREADS = 64;
const FIRST_LEVEL_OF_SMALLEST = 7;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withReadingFlags(command: Command): Command {
  return command
    .argument('[file...]', 'none, or "-", means standard input')
    .addOption(
      new Option('-r, --recursive', 'go through folders, without following links').conflicts('output'),
    )
    .option('--exclude <glob>', 'leave out the names that match, at any depth (can be repeated)', collect)
    .option('-q, --quiet', 'report errors only')
    .option(
      '--threads <n>',
      'how many threads to use (default: one a core, up to 8)',
      wholeNumberUpTo(MOST_THREADS),
    );
}

export function withWritingFlags(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write to this file, or with --tar restore into this new folder')
    .addOption(new Option('-c, --stdout', 'write to standard output').conflicts('output'))
    .addOption(
      new Option('--output-dir <folder>', 'write into this folder, keeping the tree with -r').conflicts([
        'output',
        'stdout',
      ]),
    )
    .addOption(
      new Option('--tar', 'put a whole folder into one .tar.huf, or restore it from one').conflicts([
        'recursive',
        'rm',
        'test',
      ]),
    )
    .option('-f, --force', 'replace an existing file, once the new one is complete')
    .option('-k, --keep', 'keep the source, which is the default')
    .addOption(
      new Option('--rm', 'remove the source, once its result is whole and flushed').conflicts([
        'stdout',
        'keep',
      ]),
    );
}

export const withOnlyFlag = (command: Command): Command =>
  command.addOption(
    new Option('--only <path>', 'with --tar, restore just this file or folder (can be repeated)')
      .argParser(collect)
      .conflicts('stdout'),
  );

/** As in gzip, the last of these that is given counts. */
export function withMethodFlags(command: Command): Command {
  command.addOption(
    new Option('--method <method>', 'huffman is the fastest, and the default').choices(METHODS),
  );
  const shorthand = (option: Option, method: Method): Command =>
    command.addOption(option).on(`option:${option.name()}`, () => command.setOptionValue('method', method));
  shorthand(new Option('--fast', 'the huffman method, as are -1 to -6'), 'huffman');
  shorthand(new Option('--best', 'the smallest method, as are -7 to -9'), 'smallest');
  for (let level = 1; level <= 9; level++)
    shorthand(new Option(`-${level}`).hideHelp(), level < FIRST_LEVEL_OF_SMALLEST ? 'huffman' : 'smallest');
  return command;
}

/** Commander takes -5 for a number, and so for an operand. This refuses it as a flag, unless it comes after "--". */
export function refuseNumberFlags(command: Command): void {
  const words = process.argv.slice(2, process.argv.includes('--') ? process.argv.indexOf('--') : undefined);
  const flag = command.args.find((operand) => /^-./.test(operand) && words.includes(operand));
  if (flag) command.error(`error: unknown option '${flag}'`);
}
