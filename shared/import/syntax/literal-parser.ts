// Parses the literals that Python, JavaScript, Java and MATLAB have in common. Nothing is evaluated:
// an expression such as 2*3 stays the text that it is.

/**
 * Every kind of bracket gives a `list`, and every `:`, `=` or `=>` a `pair`, so a dictionary is a list of pairs.
 * A number stays the text that was written, which keeps its digits and its leading zeros.
 */
export type Literal =
  | { kind: 'scalar'; line: number; text: string; isString: boolean }
  | { kind: 'list'; line: number; items: Literal[] }
  | { kind: 'pair'; line: number; key: Literal; value: Literal };

interface Token {
  kind: 'string' | 'word' | 'mark';
  text: string;
  line: number;
}

export class NotALiteral extends Error {}

const TOKEN = new RegExp(
  [
    // The alternatives are blanks and comments, a string, a mark, and a word.
    // A "comment" that starts with a number is a row whose symbol is # or %.
    String.raw`([^\S\n]+|(?:#|\/\/|(?<![\d%] ?)%)(?![ \t=:,;)]*\d[^\p{L}\n]*(?:\n|$))[^\n]*|\/\*[^]*?\*\/|\.\.\. *\n)`,
    String.raw`[bu]?(''''|'''|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|'\\')`,
    String.raw`(=>|[\n,;:=()\[\]{}])`,
    String.raw`[^\s,;:=()\[\]{}'"#]+(?:(?<=\d) \/ \d[\d.]*)?`,
  ].join('|'),
  'uy',
);
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', 0: '\0', f: '\f', b: '\b', v: '\v' };
const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|U[\da-fA-F]{8}|.)/g;
const DEEPEST = 20;

function unescape(quoted: string): string {
  if (quoted === "''''") return "'";
  return quoted.slice(1, -1).replace(ESCAPE, (whole, code: string) => {
    if (code.length > 2)
      return String.fromCodePoint(Math.min(parseInt(code.slice(1).replace('{', ''), 16), 0x10ffff));
    return ESCAPES[code] ?? (/\w/.test(code) ? whole : code);
  });
}

function* tokenise(text: string): Generator<Token, undefined> {
  const pattern = new RegExp(TOKEN);
  for (let line = 1; pattern.lastIndex < text.length;) {
    const match = pattern.exec(text);
    if (!match) throw new NotALiteral();
    const [whole, ignored, string, mark] = match;
    if (string) yield { kind: 'string', text: unescape(string), line };
    else if (!ignored) yield { kind: mark ? 'mark' : 'word', text: whole, line };
    if (whole.includes('\n')) line += whole.split('\n').length - 1;
  }
}

const isName = (term: Literal): boolean =>
  term.kind === 'scalar' && !term.isString && !/^[+-]?[\d.]/.test(term.text);

class Parser {
  private token: Token | undefined;

  constructor(
    private readonly tokens: Iterator<Token, undefined>,
    /** Told the length of each list as it grows, so that it can refuse one that is too long. */
    private readonly onGrowth: (length: number) => void,
  ) {
    this.advance();
  }

  private advance(): void {
    this.token = this.tokens.next().value;
  }

  private takes(...marks: string[]): boolean {
    if (this.token?.kind !== 'mark' || !marks.includes(this.token.text)) return false;
    this.advance();
    return true;
  }

  /** What stands side by side with nothing between: the elements of MATLAB's [1 2], or "new int[] {…}". */
  private terms(depth: number): Literal[] {
    const terms: Literal[] = [];
    while (this.token) {
      const { kind, text, line } = this.token;
      if (kind === 'mark' && !(text in CLOSERS)) break;
      this.advance();
      if (kind === 'mark') terms.push({ kind: 'list', line, items: this.items(CLOSERS[text], depth + 1) });
      else terms.push({ kind: 'scalar', line, text, isString: kind === 'string' });
      this.onGrowth(terms.length);
    }
    return terms;
  }

  /** A call or a constructor stands for its arguments, except that a(5) and freq['a'] keep both parts. */
  private values(depth: number): Literal[] {
    const terms = this.terms(depth);
    if (!terms.some(isName) || terms.length === 1) return terms;
    const [first] = terms;
    const lists = terms.filter((term) => term.kind === 'list' && term.items.length > 0);
    const last = lists.at(-1);
    if (last?.kind !== 'list') {
      const text = terms.flatMap((term) => (term.kind === 'scalar' ? term.text : [])).join(' ');
      return [{ kind: 'scalar', line: first.line, text, isString: false }];
    }
    const isCall = last === terms.at(-1) && terms.every((term) => term.kind === 'list' || isName(term));
    if (!isCall || terms.findLastIndex(isName) > terms.indexOf(lists[0])) throw new NotALiteral();
    const isIndexed = last.items.length === 1 && last.items[0].kind === 'scalar';
    return [isIndexed ? { kind: 'pair', line: first.line, key: first, value: last.items[0] } : last];
  }

  private item(depth: number): Literal[] {
    const keys = this.values(depth);
    if (!this.takes(':', '=', '=>')) return keys;
    while (this.takes('\n'));
    const values = this.values(depth);
    if (keys.length !== 1 || values.length === 0 || (values.length > 1 && depth === 0))
      throw new NotALiteral();
    const { line } = keys[0];
    const value: Literal = values.length === 1 ? values[0] : { kind: 'list', line, items: values };
    // In freq['a'] = 5 and P(a) = 0.5, the key is what the brackets hold.
    return [{ kind: 'pair', line, key: keys[0].kind === 'pair' ? keys[0].value : keys[0], value }];
  }

  /** Up to the closing bracket. Semicolons, or line ends where there are no commas, make the rows of a matrix. */
  items(closer: string | null, depth: number): Literal[] {
    if (depth > DEEPEST) throw new NotALiteral();
    const rows: Literal[][] = [[]];
    let hasCommas = false;
    let hasSemicolons = false;
    for (;;) {
      const row = rows[rows.length - 1];
      for (const item of this.item(depth)) row.push(item);
      this.onGrowth(Math.max(row.length, rows.length));
      if (closer ? this.takes(closer) : !this.token) break;
      if (this.takes(',')) {
        if (row.length === 0) throw new NotALiteral();
        hasCommas = true;
        while (this.takes('\n'));
        continue;
      }
      if (this.takes(';')) hasSemicolons = true;
      else if (!this.takes('\n')) throw new NotALiteral();
      if (row.length > 0) rows.push([]);
    }
    const filled = rows.filter((row) => row.length > 0);
    const isMatrix =
      closer && filled.length > 1 && (hasSemicolons || !hasCommas) && filled.some((row) => row.length > 1);
    return isMatrix ? filled.map((items) => ({ kind: 'list', line: items[0].line, items })) : filled.flat();
  }
}

/** The statements of a text. An assignment is a pair. */
export function parseLiterals(text: string, onGrowth: (length: number) => void): Literal[] {
  const code = text
    .replace(/\r\n?/g, '\n')
    .replace(/^```\w*$|^>>>? /gm, '')
    .replace(/(?<=\d)\.\s*$/, '');
  return new Parser(tokenise(code), onGrowth).items(null, 0);
}
