import type { ClassMarks } from '../../practice/class/class-marks';
import { csvText, keepAsText, markedAsUnicode } from '../csv';

const textCell = (text: string | null): string => keepAsText((text ?? '').replace(/\p{Cc}/gu, ' ').trim());

/** A right answer is 1, a wrong one 0, and a missing one empty. Columns are only ever added at the end. */
export function marksToCsv({ students, questions }: ClassMarks): string {
  const header = [
    'name',
    'score',
    'out of',
    ...questions.map((_, at) => `question ${at + 1}`),
    'note',
    'file',
  ];
  const rows = students.map(({ name, score, marks, note, file }) => [
    textCell(name),
    String(score ?? ''),
    score === null ? '' : String(questions.length),
    ...questions.map((_, at) => (marks[at]?.answer ? String(Number(marks[at].right)) : '')),
    textCell(note),
    textCell(file),
  ]);
  return markedAsUnicode(csvText([header, ...rows]));
}
