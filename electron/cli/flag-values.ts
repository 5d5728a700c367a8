import { InvalidArgumentError } from 'commander';
import { encodingLabel, ENCODINGS } from '../../shared/import/text/encodings';

export function wholeNumberUpTo(most: number, least = 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function parseEncoding(name: string): string {
  const label = encodingLabel(name);
  if (label) return label;
  throw new InvalidArgumentError(`Give a name such as ${Object.keys(ENCODINGS).join(', ')}.`);
}

export function listOfChoices<Choice extends string>(
  choices: readonly Choice[],
  howMany: string,
): (list: string) => Choice[] {
  return (list) => {
    const chosen = list
      .split(',')
      .map((name) => choices.find((choice) => choice === name.trim().toLowerCase()));
    if (chosen.every((choice) => choice !== undefined)) return chosen;
    throw new InvalidArgumentError(`Give ${howMany}, with commas between: ${choices.join(', ')}.`);
  };
}
