// The questions of a worksheet. The same order gives the same sheet in every release.
import { KINDS, type Kind, type Level } from './choices';
import { generate } from './generate';
import { codeOf, NUMBERS, type Question } from './question';
import { Random } from './random';

/** A level has only so many words, so a long sheet must repeat some. */
const TRIES_FOR_A_NEW_ONE = 50;

export interface SheetOrder {
  seed: number;
  count: number;
  level: Level;
  kinds: Kind[];
}

export function questionsFor({ seed, count, level, kinds }: SheetOrder): Question[] {
  const random = new Random(`sheet ${seed}`);
  const turns = KINDS.filter((kind) => kinds.includes(kind));
  const seen = new Set<string>();
  return Array.from({ length: count }, (_, at) => {
    for (let tries = 1; ; tries++) {
      const question = generate({ kind: turns[at % turns.length], level, number: random.below(NUMBERS) });
      // A word that came before would give away a decoding.
      if (seen.has(codeOf(question.id!)) || (seen.has(question.word) && tries < TRIES_FOR_A_NEW_ONE))
        continue;
      seen.add(question.word).add(codeOf(question.id!));
      return question;
    }
  });
}
