// On Linux a name is any bytes. Those that are not UTF-8 travel in a string as the lone surrogates U+DC80 to U+DCFF.

const ESCAPE_BASE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function asUtf8(bytes: Uint8Array): string | null {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return null;
  }
}

export function nameFromBytes(bytes: Uint8Array): string {
  const whole = asUtf8(bytes);
  if (whole !== null) return whole;
  let name = '';
  for (let at = 0; at < bytes.length;) {
    // A character's first byte starts with as many ones as it has bytes.
    const length = Math.max(1, Math.clz32(~bytes[at] << 24));
    const character = asUtf8(bytes.subarray(at, at + length));
    name += character ?? String.fromCharCode(ESCAPE_BASE + bytes[at]);
    at += character === null ? 1 : length;
  }
  return name;
}

export function nameToBytes(name: string): Uint8Array {
  const encoder = new TextEncoder();
  return Uint8Array.from(
    name
      .split(ESCAPED)
      .flatMap((part, at) => (at % 2 ? part.charCodeAt(0) - ESCAPE_BASE : [...encoder.encode(part)])),
  );
}
