// The check as the window words and colours it. Red is for a mistake of the user's, and nothing else.
import type { TextDocument } from '../../../shared/document/document';
import { explainDeparture, type Finding } from '../../../shared/textbook/check/verdict';
import type { TextView } from '../../../shared/views/text-view';

type Tone = 'good' | 'bad' | 'plain' | 'note';

interface CheckLine {
  sentence: string;
  tone: Tone;
  /** The line is hidden in a short window. */
  isAside?: boolean;
}

interface CheckWords {
  heading: string;
  tone: Tone;
  lines: CheckLine[];
}

export function describeCheck(view: TextView | null, { codes, direction, typed }: TextDocument): CheckWords {
  const { origin } = codes;
  if (!view?.verdict) {
    const sentence = 'Enter each symbol and its code in the table, and they are checked here.';
    return { heading: 'Check', tone: 'plain', lines: [{ sentence, tone: 'note' }] };
  }
  const { prefixFree, complete, optimal } = view.verdict;
  const line = ({ holds, sentence }: Finding, ifFalse: Tone): CheckLine => ({
    sentence,
    tone: holds ? 'good' : holds === null ? 'plain' : ifFalse,
  });
  // Once codes clash, the clash is all that there is to mend.
  if (!prefixFree.holds)
    return { heading: 'Not right', tone: 'bad', lines: [line(prefixFree, 'bad'), line(complete, 'plain')] };
  if (view.isUnfinished)
    return { heading: 'Unfinished', tone: 'plain', lines: [line(prefixFree, 'bad'), line(optimal, 'plain')] };

  const isAnswer = origin === 'user' || origin === 'example';
  const wrong: Tone = isAnswer ? 'bad' : 'plain';
  const departure = explainDeparture(view.verdict);
  const lines = [
    { ...line(prefixFree, 'bad'), isAside: departure !== null },
    { ...line(complete, 'plain'), isAside: departure !== null },
    line(optimal, wrong),
    ...(departure
      ? [{ sentence: `${departure} The place is ringed in the tree.`, tone: 'note' as const }]
      : []),
  ];
  // Nothing of the user's has been judged yet, so there is nothing to call right.
  if (origin === 'suggested')
    return { heading: 'The app’s codes, until you type yours', tone: 'plain', lines };
  if (optimal.holds === null) return { heading: 'A valid code', tone: 'plain', lines };
  if (optimal.holds && view.fault && (direction === 'decode' || typed.message !== 'sample')) {
    const sentence = `These codes cannot ${direction === 'encode' ? 'write the whole message' : 'read all the bits'}.`;
    return {
      heading: `${isAnswer ? 'Right' : 'Optimal'} for the weights`,
      tone: 'plain',
      lines: [...lines, { sentence, tone: 'note' }],
    };
  }
  if (optimal.holds)
    return { heading: isAnswer ? 'Right' : 'Optimal', tone: isAnswer ? 'good' : 'plain', lines };
  return { heading: isAnswer ? 'Not right' : 'Not optimal', tone: wrong, lines };
}
