const LONGEST_SHOWN = 300;
const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** The upper half of the code page that zip's names have unless a flag says otherwise (APPNOTE, appendix D). */
export const CODE_PAGE_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

function decode(bytes: Uint8Array, upperHalf: string): string {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => upperHalf[byte - 128] ?? String.fromCharCode(byte)).join('');
  }
}

/**
 * Decodes a name from a file, and makes it safe to print. Writers use UTF-8 whatever their flags say, so that is
 * tried first, and then `upperHalf` or Latin-1.
 */
export function showName(bytes: Uint8Array, upperHalf = ''): string {
  const name = decode(bytes, upperHalf).replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');
  // Joined afresh, since a slice would keep the whole name alive.
  return name.length > LONGEST_SHOWN ? [...name.slice(0, LONGEST_SHOWN), '…'].join('') : name;
}
