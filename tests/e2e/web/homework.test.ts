import { mkdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from '../fixtures';

test('an assignment is set on the desktop, answered in the page, and marked on the desktop', async ({
  app,
  chromium,
  scratch,
}) => {
  await app.type('Text', 'Hi hi!');
  await expect(app.region('Summary')).toContainText('48 →');
  await app.tab('Practice').click();
  await app.button('Worksheet').click();
  await app.cell('Questions').fill('1');
  for (const kind of ['Decode bits', 'Build a code']) {
    await app.cell('Kind of your own question').selectOption(kind);
    await app.button('Add from Text').click();
  }
  await app.cell('Title').fill('Week 3');
  const assignment = await app.saved(() => app.button('Save assignment').click());
  await expect(app.page.getByText('Saved Week 3.json')).toBeVisible();
  await app.button('Close').click();

  const student = await chromium.open();
  await student.open(scratch.write(assignment.name, assignment.bytes));
  await student.button('Question 2').click();
  await student.cell('Your text').fill('Hi hi!');
  await student.button('Next question').click();
  await expect(student.page.getByRole('heading', { name: 'the characters of “Hi hi!”' })).toBeVisible();
  for (const name of [/^“i”, weight/, /^“H”, weight/]) await student.button(name).click();
  for (const [symbol, code] of Object.entries({ H: '000', i: '001', space: '01', h: '10', '!': '11' }))
    await student.cell(`Code of ${symbol}`).fill(code);
  await expect(student.page.getByText(/Hint|Show me|lightest|Right/)).toHaveCount(0);
  await student.cell('Your name').fill('=Student');
  await student.expectAccessible();
  await student.page.reload();
  const handIn = await student.saved(() => student.button('Save hand-in').click());
  await expect(student.notice()).toContainText('No complete answer to question 1.');
  expect(JSON.parse(String(handIn.bytes))).toMatchObject({
    ...JSON.parse(String(assignment.bytes)),
    name: '=Student',
    answers: [null, 'Hi hi!', { H: '000', ' ': '01' }],
  });

  mkdirSync(scratch.path('class'));
  scratch.write(`class/${handIn.name}`, handIn.bytes);
  scratch.write('class/essay.docx', 'PK');
  await app.drop(scratch.path('class'));
  await expect(app.region('Students')).toContainText(/=Student\s*1 of 3[^]*essay.docx\s*Not marked/);
  await expect(app.region('Details')).toContainText('in 1 hand-in: It is prefix-free, but longer');
  await app.button('=Student, question 3: wrong').click();
  await expect(app.region('Details')).toContainText('15 bits where 14 suffice');
  await app.expectAccessible();
  expect(String((await app.saved(() => app.button('Export CSV').click())).bytes)).toContain(
    "'=Student,1,3,,1,0,",
  );
});

test("the page sets an assignment by a link, and marks only by the teacher's copy", async ({ chromium }) => {
  const teacher = await chromium.open();
  await teacher.tab('Practice').click();
  await teacher.button('Worksheet').click();
  const link = await teacher.copied(() => teacher.button('Copy link').click());
  await expect((await chromium.open(link)).page.getByText('0 of 10 answered')).toBeVisible();

  await teacher.button('Mark hand-ins').click();
  await teacher.willOpen('tests/fixtures/exports/hand-in-1.json');
  await teacher.button('Choose hand-ins').click();
  await expect(teacher.button('Choose the assignment')).toBeVisible();
  await teacher.willOpen('tests/fixtures/exports/assignment-1.json');
  await teacher.button('Choose the assignment').click();
  await expect(teacher.region('Students')).toContainText(/Student é\s*3 of 5/);
});

test('a class set is one PDF with a page for each sheet, and its key has one page', async ({ app }) => {
  await app.tab('Practice').click();
  await app.button('Worksheet').click();
  await app.cell('Questions').fill('2');
  await app.cell('Different sheets').fill('25');
  const pagesOf = async (button: string) =>
    (await app.saved(() => app.button(button).click())).bytes.toString('latin1').match(/\/Type \/Page\b/g)!
      .length;
  expect([await pagesOf('Save class set'), await pagesOf('Save answer key')]).toEqual([25, 1]);
});

test('an answer that was seen in Steps does not count as solved', async ({ app }) => {
  await app.tab('Practice').click();
  await app.cell('Exercise code').fill('D1-0002');
  await app.page.keyboard.press('Enter');
  await app.button('Open in Steps').click();
  await app.tab('Practice').click();
  await app.cell('Your word').fill('mirror');
  await app.button('Check').click();
  await app.button('Progress').click();
  await expect(app.page.getByRole('dialog')).toContainText(/Decode bits\s*0 of 1/);
});
