import { decodeKorean } from './korean';

/** The encodings that are offered and detected: each label of the Encoding Standard, and its name for the user. */
export const ENCODINGS: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  'windows-1253': 'Windows-1253',
  'windows-1254': 'Windows-1254',
  'windows-1255': 'Windows-1255',
  'windows-1256': 'Windows-1256',
  'windows-1257': 'Windows-1257',
  'windows-874': 'Windows-874',
  'iso-8859-2': 'ISO-8859-2',
  'iso-8859-5': 'ISO-8859-5',
  'koi8-r': 'KOI8-R',
  'koi8-u': 'KOI8-U',
  ibm866: 'IBM866',
  macintosh: 'Mac Roman',
  gbk: 'GBK',
  big5: 'Big5',
  shift_jis: 'Shift-JIS',
  'euc-jp': 'EUC-JP',
  'euc-kr': 'EUC-KR',
};

/** Names that Windows, Python and the detector use, but the standard does not know. */
const ALIASES: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  cp874: 'windows-874',
  macroman: 'macintosh',
  'mac-roman': 'macintosh',
  'latin-1': 'latin1',
  utf16: 'utf-16le',
};

/** The standard's label for any name of an encoding, or null if it cannot be decoded here. */
export function encodingLabel(name: string): string | null {
  const plain = name
    .trim()
    .toLowerCase()
    .replace(' ', '-')
    .replace(/(?<=16)-(?=[lb]e)/, '');
  try {
    return new TextDecoder(Object.hasOwn(ALIASES, plain) ? ALIASES[plain] : plain).encoding;
  } catch {
    return null;
  }
}

/** Null if `fatal` is set and the bytes break the encoding's rules. */
export function decodeAs(label: string, bytes: Uint8Array, fatal = true): string | null {
  try {
    if (label === 'euc-kr') return decodeKorean(bytes, fatal);
    // The standard reads GBK as GB18030, which holds it, but Node's own GBK lacks the sequences of four bytes.
    const decoder = new TextDecoder(label === 'gbk' ? 'gb18030' : label, { fatal });
    // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

export function describeEncoding({ encoding, isAssumed }: { encoding: string; isAssumed: boolean }): string {
  return isAssumed ? `${encoding} (assumed)` : encoding;
}
