// Names to leave out, matched as GNU tar's --exclude does.

const CLASSES: Record<string, string> = {
  alpha: '\\p{L}',
  digit: '0-9',
  alnum: '\\p{L}0-9',
  upper: '\\p{Lu}',
  lower: '\\p{Ll}',
  space: '\\s',
  blank: ' \\t',
  punct: '!-\\/:-@\\[-`\\{-~',
  xdigit: '0-9A-Fa-f',
};
const TOKEN = /\*+|\\[^]|\[[!^]?\]?(?:\[:[a-z]+:\]|[^\]])*\]|[^]/gu;
const IN_BRACKETS = /\[:([a-z]+):\]|([^])-([^])|[^]/gu;

const literal = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
/** Windows has no backslash in a name, so there it parts folders and escapes nothing. */
const withSlashes = (path: string): string =>
  process.platform === 'win32' ? path.replaceAll('\\', '/') : path;

function tokenToSource(token: string): string {
  if (token[0] === '*') return '[^]*';
  if (token === '?') return '[^]';
  if (token[0] !== '[' || token.length < 3) return [...token.replace(/^\\(?=[^])/, '')].map(literal).join('');
  const isNegated = /^\[[!^]/.test(token);
  const members = token
    .slice(isNegated ? 2 : 1, -1)
    .replace(IN_BRACKETS, (member: string, name?: string, from?: string, to?: string) => {
      if (name) return Object.hasOwn(CLASSES, name) ? CLASSES[name] : '';
      if (!from || !to) return literal(member);
      return from.codePointAt(0)! <= to.codePointAt(0)! ? `${literal(from)}-${literal(to)}` : '';
    });
  return `[${isNegated ? '^' : ''}${members}]`;
}

/** A pattern matches whole names at any depth of the path as it was given. Its `*` and `?` match a slash too. */
export class Exclusion {
  /** The patterns that have matched nothing so far. */
  readonly unmatched: Set<string>;
  private readonly matchers: [pattern: string, matcher: RegExp][];

  constructor(patterns: string[] = []) {
    this.unmatched = new Set(patterns);
    this.matchers = patterns.map((pattern) => [
      pattern,
      new RegExp(`(?:^|/(?!/))${withSlashes(pattern).replace(TOKEN, tokenToSource)}(?:/|$)`, 'u'),
    ]);
  }

  readonly has = (path: string): boolean => {
    const matching = this.matchers.filter(([, matcher]) => matcher.test(withSlashes(path)));
    for (const [pattern] of matching) this.unmatched.delete(pattern);
    return matching.length > 0;
  };
}

/** The pattern for one absolute path. */
export const patternFor = (path: string): string =>
  withSlashes(path).replace(/[*?[\\]/g, (mark) => (mark === '\\' ? '\\\\' : `[${mark}]`));
