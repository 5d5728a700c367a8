// The rows of a LaTeX tabular or array.
import { SYNTAX } from '../reading/scores';
import { tidy, type SheetRow, type Syntax } from './sheet';

/** An argument in braces, with one level of braces inside it. */
const GROUP = String.raw`\{((?:\\.|[^{}\\]|\{[^{}]*\})*)\}`;
const FRAME = new RegExp(
  [
    String.raw`\\(?:begin|end)\{[\w*]+\}(?:\[[\w!]*\])?(?:${GROUP})*`,
    String.raw`\\(?:cline|cmidrule|label)${GROUP}`,
    String.raw`\\(?:hline|(?:top|mid|bottom)rule|centering|small)\b`,
    String.raw`^\s*(?:\\[[\]]|\$\$)\s*$`,
  ].join('|'),
  'g',
);
const STYLE = new RegExp(
  String.raw`\\(?:text(?:bf|it|tt|rm|sf|sc)?|math(?:bf|it|tt|rm|sf)|emph|mbox|caption)\s*${GROUP}`,
  'g',
);
const SPAN = new RegExp(String.raw`\\multicolumn\{(\d{1,2})\}${GROUP}${GROUP}`, 'g');
const NAMED = new Map(
  Object.entries({
    textvisiblespace: '␣',
    sqcup: '␣',
    textbackslash: '\\',
    backslash: '\\',
    textasciitilde: '~',
    textasciicircum: '^',
    textbar: '|',
    textless: '<',
    textgreater: '>',
    sum: 'Total',
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    epsilon: 'ε',
    ell: 'l',
    bf: '',
    it: '',
    tt: '',
  }),
);

/** A cell as it is printed: $a_1$ is a1, and $\frac{1}{2}$ is 1/2. */
export function plainLatex(raw: string): string {
  const verbatim = /^\s*\\verb(.)(.+)\1\s*$/.exec(raw);
  if (verbatim) return verbatim[2];
  // Styles are stripped twice, since one may be nested in another.
  return raw
    .replace(STYLE, '$1')
    .replace(STYLE, '$1')
    .replace(/\\(?:[dts]|nice)?frac\s*(?:\{([^{}]*)\}|(\d))\s*(?:\{([^{}]*)\}|(\d))/g, '$1$2/$3$4')
    .replace(/\\([a-z]+)(?:\{\})?|\\[(),;!]|\\(.)|[${}_]/gi, (whole, name?: string, escaped?: string) =>
      name ? (NAMED.get(name) ?? whole) : (escaped ?? ''),
    );
}

function cellsOf(row: string): string[] {
  const spread = row.replace(SPAN, (_, span: string, __, cell: string) =>
    cell.padEnd(cell.length + Number(span) - 1, '&'),
  );
  return tidy(spread.split(/&(?<!\\&|\\verb.&)/).map(plainLatex));
}

export const LATEX: Syntax = {
  name: 'LaTeX',
  cut({ lines }) {
    const isRow = (text: string): boolean =>
      text.includes('&') && /\s\\\\(\s|$)|\\\\(\s*\\\w+)*\s*$/.test(text.slice(-200));
    if (!lines.some(({ text }) => isRow(text) || /\\begin\{(tabular|array|.?matrix)/.test(text))) return null;
    const rows: SheetRow[] = [];
    let pending = '';
    lines.forEach(({ place, text }, index) => {
      const bare = text
        .replace(/%(?<!\\%|\\verb.%).*/, '')
        .replace(/\\begin\b/, '\\\\$&')
        .replace(FRAME, '');
      const parts = `${pending} ${bare}`.split(/\\\\(?:\[\w+\])?/);
      // A row may go on over several lines.
      const next = lines[index + 1]?.text.trim() ?? '';
      pending = next.startsWith('&') || (parts.at(-1)!.trimEnd().endsWith(' &') && next) ? parts.pop()! : '';
      for (const part of parts) if (part.trim() !== '') rows.push({ place, cells: cellsOf(part) });
    });
    return { rows, evidence: SYNTAX.LATEX };
  },
};
