import { expect, test } from 'vitest';
import { findPaste } from '../../../shared/document/box-paste';
import { textOf } from '../../../shared/document/document';
import { Desk } from '../../support/documents';

const QUESTION = 'a 45, b 13, c 12';

/** Pastes the question between two texts, and then lets the box hold `now`. */
function found(desk: Desk, box, [head, tail], now = head + QUESTION + tail) {
  const [from, to] = [head.length, head.length + QUESTION.length];
  const paste = { box, before: desk.document, text: textOf(head + QUESTION + tail), from, to };
  const { pasted, boxes } = findPaste(paste, desk.type(box, now).document) ?? {};
  return pasted && [String(pasted), String(boxes.message), String(boxes.bits), boxes.direction];
}

test('a paste outlasts Enter, and a correction inside it is taken along', () => {
  const own = () => new Desk().type('message', 'cab');
  expect(found(own(), 'message', ['cab', ''], `cab${QUESTION}\n`)).toEqual([
    `${QUESTION}\n`,
    'cab',
    '',
    'encode',
  ]);
  expect(found(own(), 'message', ['c', 'ab'], 'ca 45, b 31, c 12ab')).toEqual([
    'a 45, b 31, c 12',
    'cab',
    '',
    'encode',
  ]);
  expect(found(own(), 'message', ['c', 'ab'], `c${QUESTION}abba`)).toEqual([QUESTION, 'cabba', '', 'encode']);
  expect(found(own(), 'message', ['c', 'ab'])).toEqual([QUESTION, 'cab', '', 'encode']);
});

test('it is gone once it is typed over', () => {
  for (const now of ['', 'a', 'hello']) expect(found(new Desk(), 'message', ['', ''], now)).toBeUndefined();
});

test('taking it out brings back what it displaced, but not the sample', () => {
  expect(found(new Desk(), 'message', ['go go gophers', ''])).toEqual([QUESTION, '', '', 'encode']);
  const decoding = new Desk().type('message', 'cab').type('bits', '0 10');
  expect(found(decoding, 'message', ['ca', ''])).toEqual([QUESTION, 'cab', '0 10', 'decode']);
  expect(found(new Desk().type('message', 'cab'), 'bits', ['01011', ''])).toEqual([
    QUESTION,
    'cab',
    '',
    'encode',
  ]);
});
