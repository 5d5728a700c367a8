// npm run bench:marking: 300 hand-ins of ten questions, in the command and in the window.
import { mkdirSync } from 'node:fs';
import { KINDS } from '../../shared/practice/choices';
import { answerValue } from '../../shared/practice/class/answers';
import { createAssignment, writeAssignment } from '../../shared/practice/class/assignment';
import { questionsFor } from '../../shared/practice/sheet';
import { answerTo } from '../../shared/practice/wording';
import { App } from '../support/window/app';
import { Scratch } from '../support/scratch';
import { execute, HUF } from './coders';
import { waitForWords } from './probes';

const scratch = new Scratch();
const questions = questionsFor({ seed: 1, count: 10, level: 3, kinds: [...KINDS] });
const assignment = createAssignment(questions, '');
mkdirSync(scratch.path('class'));
const own = scratch.write('class/assignment.json', writeAssignment(assignment));
for (let student = 0; student < 300; student++) {
  const answers = questions.map((question, at) =>
    answerValue(
      question,
      answerTo(question).map((field) => ((student + at) % 3 ? field : `1${field}`)),
    ),
  );
  scratch.write(
    `class/${student}.json`,
    writeAssignment(assignment, { name: `Student ${student}`, answers }),
  );
}

const best = (command: string[]) => Math.min(...[1, 2, 3].map(() => execute(command).seconds));
const seconds = {
  'Node alone': best([process.execPath, '-e', '']),
  'huf mark': best([...HUF, 'mark', own, scratch.path('class')]),
  'The window': 0,
};
const app = await App.launch(scratch.path('profile'));
await app.page.waitForTimeout(2000);
const start = performance.now();
await app.drop(scratch.path('class'));
await app.button('assignment.json is my own copy').click();
await waitForWords(app, 'main', '300 hand-ins marked');
seconds['The window'] = (performance.now() - start) / 1000;
await app.close();
scratch.remove();
console.table(Object.entries(seconds).map(([what, time]) => ({ what, seconds: time.toFixed(2) })));
