const LONGEST_SHOWN = 300;
const UTF_8 = new TextDecoder('utf-8', { fatal: true });

function decode(bytes: Uint8Array): string {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}

/** A stranger's name for a file, fit for a terminal. Writers use UTF-8 whatever their flags say, or else Latin-1. */
export function showName(bytes: Uint8Array): string {
  const name = decode(bytes).replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');
  // Joined afresh, since a slice would keep the whole name alive.
  return name.length > LONGEST_SHOWN ? [...name.slice(0, LONGEST_SHOWN), '…'].join('') : name;
}
