// Windows's code page 949. The standard calls it EUC-KR, but Node's decoder of that name lacks its extra syllables.

const FIRST_SYLLABLE = 0xac00;
const SYLLABLES = 11172;

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at);

let extras: Map<number, string> | undefined;

/** The syllables that EUC-KR leaves out fill the pairs of bytes that it does not use, both in their own order. */
function findExtras(): Map<number, string> {
  const high = range(0xa1, 0xfe);
  const pairs = range(0xb0, 0xc8).flatMap((lead) => high.flatMap((trail) => [lead, trail]));
  const standard = new Set(new TextDecoder('euc-kr').decode(Uint8Array.from(pairs)));
  const missing = range(FIRST_SYLLABLE, FIRST_SYLLABLE + SYLLABLES - 1)
    .map((codePoint) => String.fromCharCode(codePoint))
    .filter((syllable) => !standard.has(syllable));
  const unused = range(0x81, 0xc6).flatMap((lead) =>
    [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, lead < 0xa1 ? 0xfe : 0xa0)].map(
      (trail) => (lead << 8) | trail,
    ),
  );
  return new Map(missing.map((syllable, index) => [unused[index], syllable]));
}

export function decodeKorean(bytes: Uint8Array, fatal: boolean): string {
  extras ??= findExtras();
  const decoder = new TextDecoder('euc-kr', { fatal });
  let text = '';
  let start = 0;
  for (let at = 0; at < bytes.length; at += bytes[at] < 0x81 ? 1 : 2) {
    const extra = extras.get((bytes[at] << 8) | bytes[at + 1]);
    if (extra === undefined) continue;
    text += decoder.decode(bytes.subarray(start, at)) + extra;
    start = at + 2;
  }
  return text + decoder.decode(bytes.subarray(start));
}
