import { Option, type Command } from 'commander';
import { KINDS, LARGEST_SEED, LEVELS, MOST_QUESTIONS, SHEET_PARTS } from '../../shared/practice/choices';
import { listOfChoices, wholeNumberUpTo } from './flag-values';
import type { WorksheetFlags } from './worksheet-command';

export function addWorksheetCommand(program: Command): void {
  program
    .command('worksheet')
    .description('print exercises and their answer key')
    .option(
      '--seed <n>',
      'the same number gives the same sheet (default: a new one)',
      wholeNumberUpTo(LARGEST_SEED, 0),
    )
    .option('--count <k>', 'how many questions', wholeNumberUpTo(MOST_QUESTIONS), 10)
    .option(
      '--level <n>',
      '1 a short word, 2 counts, 3 probabilities with ties',
      wholeNumberUpTo(LEVELS.length),
      2,
    )
    .option(
      '--kinds <list>',
      `with commas between: ${KINDS.join(', ')} (default: all)`,
      listOfChoices(KINDS, 'some of these'),
    )
    .addOption(new Option('--only <part>', 'print one part alone').choices(SHEET_PARTS).conflicts('json'))
    .addOption(
      new Option('--format <format>', 'print in this format (default: markdown)')
        .choices(['markdown', 'latex', 'json'])
        .conflicts('json'),
    )
    .addOption(new Option('--paper <size>', 'for LaTeX').choices(['a4', 'letter']).default('a4'))
    .option('--json', 'print JSON')
    .action(async (flags: WorksheetFlags) => (await import('./worksheet-command')).runWorksheet(flags));
}
