// The few lines under the boxes. Each figure says what it is of, and each saving what it is measured from.
import type { Figures, MessageFigures, WeightFigures } from '../../../shared/textbook/figures/figures';
import { SAVING_NOTE } from '../../../shared/textbook/figures/figures-text';
import { formatBytes, formatCount, formatSaving, plural } from '../../../shared/units';
import type { TextView } from '../../../shared/views/text-view';

export interface SummaryWords {
  /** What the headline is about, where the screen has figures of both. */
  subject: 'code' | 'message' | null;
  headline: string;
  /** Such as "20.7% smaller", and "than fixed-length". */
  saving: { amount: string; baseline: string; isGain: boolean } | null;
  isIdle?: boolean;
  lines: string[];
}

const NO_SAVING = 'No saving is given, since the codes are not prefix-free.';
const FIXED = 'fixed-length';

const perSymbol = (length: number, unit: string): string => `${length.toFixed(2)} ${unit}s a symbol`;
const entropyOf = ({ row }: Figures, { entropy }: WeightFigures): string =>
  `${row === 'block' ? 'block ' : ''}entropy ${entropy.toFixed(2)}`;

function savingOf(
  { isPrefixFree }: Figures,
  before: number,
  after: number,
  baseline: string,
): SummaryWords['saving'] {
  if (!isPrefixFree) return null;
  return { amount: formatSaving(before, after, 1), baseline: `than ${baseline}`, isGain: after < before };
}

function codeLines({ code, unit }: Figures): string[] {
  return code ? [`The code, for ${code.basis}: ${perSymbol(code.averageLength, unit)}.`] : [];
}

function ofMessage({ figures, hufBytes }: TextView, message: MessageFigures): SummaryWords {
  const { code, isMessageTheBasis, isPrefixFree, fixedLength, unit, isAdaptive } = figures;
  const { asText, fixedLengthBits, encodedBits } = message;
  const before = asText?.utf8Bits ?? fixedLengthBits;
  const asFile = hufBytes === null ? '' : ` As a .huf file: ${formatBytes(hufBytes)}.`;
  const basis = asText
    ? `${isAdaptive ? 'No table is needed' : SAVING_NOTE}.${asFile}`
    : `A fixed-length code takes ${plural(fixedLength, unit)} a symbol. ${SAVING_NOTE}.`;
  const average =
    isMessageTheBasis && code && isPrefixFree
      ? [`${perSymbol(code.averageLength, unit)} on average, ${entropyOf(figures, code)}.`]
      : [];
  return {
    subject: isMessageTheBasis ? null : 'message',
    headline: `${formatCount(before)} → ${plural(encodedBits, unit)}`,
    saving: savingOf(figures, before, encodedBits, asText ? 'UTF-8' : FIXED),
    lines: [...average, isPrefixFree ? basis : NO_SAVING, ...(isMessageTheBasis ? [] : codeLines(figures))],
  };
}

function messageLines({ figures: { message, unit }, fault }: TextView): string[] {
  if (!message || fault) return [];
  const inUtf8 = message.asText ? `, UTF-8 ${formatCount(message.asText.utf8Bits)}` : '';
  const others = `fixed-length ${formatCount(message.fixedLengthBits)}${inUtf8}`;
  return [`The message: ${plural(message.encodedBits, unit)} (${others}).`];
}

function ofCode(view: TextView, code: WeightFigures): SummaryWords {
  const { figures } = view;
  const { fixedLength, isPrefixFree, unit } = figures;
  const { totalBits, fixedLengthBits } = code;
  // A check has given the total already.
  const totals =
    view.verdict || totalBits === null || fixedLengthBits === null
      ? []
      : [`All the weights: ${plural(totalBits, unit)} (fixed-length ${formatCount(fixedLengthBits)}).`];
  const fixed = `Fixed-length ${plural(fixedLength, unit)}, ${entropyOf(figures, code)}.`;
  return {
    subject: 'code',
    headline: perSymbol(code.averageLength, unit),
    saving: savingOf(figures, fixedLength, code.averageLength, FIXED),
    lines: isPrefixFree ? [fixed, ...totals, ...messageLines(view)] : [NO_SAVING],
  };
}

/** Where weights were given, the exercise asks about the code, and the message is only a trial of it. */
export function summarise(view: TextView | null): SummaryWords {
  const idle = (headline: string, ...lines: string[]): SummaryWords => ({
    subject: null,
    headline,
    saving: null,
    isIdle: true,
    lines,
  });
  const nothing = idle('No figures yet', 'They appear once there is a code, and a message or weights.');
  if (!view || view.rows.length === 0) return nothing;
  const { code, message } = view.figures;
  if (code && view.areWeightsGiven) return ofCode(view, code);
  if (view.fault) {
    const stopped = `Stopped after ${plural(view.stats.symbols, 'symbol')}`;
    return idle(stopped, 'Sizes appear once the whole message can be read.', ...codeLines(view.figures));
  }
  return message ? ofMessage(view, message) : code ? ofCode(view, code) : nothing;
}
