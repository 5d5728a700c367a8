// huf mark.
import { attempt, toFailure } from '../../../shared/app/failures';
import { marksToCsv } from '../../../shared/export/worksheet/marks-csv';
import { UserError } from '../../../shared/failure';
import {
  LONGEST_FILE,
  readClassFile,
  type Assignment,
  type ClassFile,
} from '../../../shared/practice/class/assignment';
import { markClass, type ClassMarks } from '../../../shared/practice/class/class-marks';
import { plural } from '../../../shared/units';
import { isSameFile, statIfPresent } from '../../jobs/job-input';
import { listFiles } from '../../jobs/list-files';
import { aligned } from '../aligned';
import { expandPatterns } from '../operands';
import { readText } from '../read-text';
import { printResult } from '../terminal';

export interface MarkFlags {
  format?: 'csv' | 'json';
  json?: boolean;
}

const read = (path: string): ClassFile =>
  readClassFile(readText(path === '-' ? null : path, LONGEST_FILE).text);

function readAssignment(path: string): Assignment {
  try {
    const file = read(path);
    if (file.kind === 'assignment') return file.assignment;
    throw new UserError('bad-assignment', 'It is a hand-in. Name your own copy of the assignment first.');
  } catch (error) {
    const { code, message } = toFailure(error);
    throw new UserError(code, `${path}: ${message}${code === 'EISDIR' ? ' Name the assignment first.' : ''}`);
  }
}

/** The teacher's copy may lie in the same folder, and is no hand-in. */
async function handInsAmong(names: string[], assignmentPath: string): Promise<string[]> {
  const own = await statIfPresent(assignmentPath);
  const paths: string[] = [];
  for (const { file } of listFiles(names, Infinity)!) {
    const stats = names.includes(file) ? null : await statIfPresent(file);
    if (!own || !stats || !isSameFile(own, stats)) paths.push(file);
  }
  return paths;
}

function plainTable({ students, questions }: ClassMarks): string {
  const rows = students.map(({ name, file, score, marks, note }) => [
    name || file,
    score === null ? '' : `${score} of ${questions.length}`,
    ...questions.map((_, at) =>
      score === null ? '' : marks[at].right ? 'right' : marks[at].answer ? 'wrong' : '-',
    ),
    note && name ? `${file}: ${note}` : (note ?? ''),
  ]);
  const results = questions.map(({ right, unanswered, commonestMistake: found }, at) => [
    `${at + 1}.`,
    `${right} right, ${unanswered} unanswered`,
    found ? `The commonest mistake, in ${plural(found.count, 'hand-in')}: ${found.mistake}` : '',
  ]);
  const table = aligned([['Name', 'Score', ...questions.map((_, at) => String(at + 1)), ''], ...rows]);
  return `${table}\n${aligned(results)}`;
}

export async function runMark(
  assignmentPath: string,
  names: string[],
  { format, json }: MarkFlags,
): Promise<void> {
  const assignment = readAssignment(assignmentPath);
  const paths = await handInsAmong(expandPatterns(names), assignmentPath);
  if (paths.length === 0) throw new UserError('no-hand-ins', 'There are no hand-ins there.');
  const files = await Promise.all(
    paths.map(async (file) => ({ file, outcome: await attempt(() => read(file)) })),
  );
  const marks = markClass(assignment, files);
  if (json || format === 'json') return printResult(`${JSON.stringify({ version: 1, ...marks }, null, 2)}\n`);
  printResult(format === 'csv' ? marksToCsv(marks) : plainTable(marks));
}
