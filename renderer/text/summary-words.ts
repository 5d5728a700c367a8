// The few lines under the boxes. Each says whether it is about the message or the code.
import {
  baselineBits,
  type Figures,
  type MessageFigures,
  type WeightFigures,
} from '../../shared/textbook/figures/figures';
import { SAVING_NOTE } from '../../shared/textbook/figures/figures-text';
import { formatBytes, formatCount, formatSaving, plural } from '../../shared/units';
import type { TextView } from '../../shared/views/text-view';

export interface SummaryWords {
  /** What the headline is about, where the screen has figures of both. */
  subject: string | null;
  headline: string;
  aside: string;
  tone: 'idle' | 'plain' | 'saving';
  lines: string[];
}

const NO_SAVING = 'No saving is given, since the codes are not prefix-free.';

const perSymbol = (length: number, unit: string): string => `${length.toFixed(2)} ${unit}s a symbol`;
const inAll = ({ totalBits }: WeightFigures): string =>
  totalBits === null ? '' : `${formatCount(totalBits)} in all`;

function codeLines({ code, unit }: Figures): string[] {
  if (!code) return [];
  const amounts = [perSymbol(code.averageLength, unit), inAll(code)].filter(Boolean).join(', ');
  return [`The code, for ${code.basis}: ${amounts}.`];
}

function ofMessage(figures: Figures, message: MessageFigures, hufBytes: number | null): SummaryWords {
  const { code, areOne, isPrefixFree, fixedLength, unit, isAdaptive } = figures;
  const [before, after] = [baselineBits(message), message.encodedBits];
  const asFile = hufBytes === null ? '' : ` As a .huf file: ${formatBytes(hufBytes)}.`;
  const basis = message.asText
    ? `${isAdaptive ? 'No table is needed' : SAVING_NOTE}.${asFile}`
    : `Against a fixed-length code of ${plural(fixedLength, unit)} a symbol, without the table.`;
  const savingLines = isPrefixFree ? [basis] : [NO_SAVING];
  return {
    subject: areOne ? null : 'Message',
    headline: `${formatCount(before)} → ${plural(after, unit)}`,
    aside: isPrefixFree ? formatSaving(before, after, 1) : '',
    tone: after < before ? 'saving' : 'plain',
    lines:
      areOne && code && isPrefixFree
        ? [
            `${perSymbol(code.averageLength, unit)} on average, ${figures.row === 'block' ? 'block ' : ''}entropy ${code.entropy.toFixed(2)}.`,
            ...savingLines,
          ]
        : [...savingLines, ...(areOne ? [] : codeLines(figures))],
  };
}

export function summarise(view: TextView | null): SummaryWords {
  const idle = (headline: string, ...lines: string[]): SummaryWords => ({
    subject: null,
    headline,
    aside: '',
    tone: 'idle',
    lines,
  });
  if (view?.problem) {
    const stopped = `Stopped after ${plural(view.stats.symbols, 'symbol')}`;
    return idle(stopped, 'Sizes appear once the whole message can be read.', ...codeLines(view.figures));
  }
  if (view?.figures.message) return ofMessage(view.figures, view.figures.message, view.hufBytes);
  if (!view?.figures.code) return idle('No figures yet', 'They appear once there is a message, or weights.');
  const { code, fixedLength, isPrefixFree, unit } = view.figures;
  return {
    subject: 'Code',
    headline: perSymbol(code.averageLength, unit),
    aside: inAll(code),
    tone: 'plain',
    lines: [
      `For ${code.basis}${isPrefixFree ? `, whose ${view.figures.row === 'block' ? 'block ' : ''}entropy is ${code.entropy.toFixed(2)}` : ''}.`,
      isPrefixFree ? `A fixed-length code would take ${plural(fixedLength, unit)} a symbol.` : NO_SAVING,
    ],
  };
}
