import { HufError, type HufErrorCode } from '../errors';
import { SIGNATURE } from '../format';

const foreign = (maker: string): [HufErrorCode, string] => [
  'foreign-huf',
  `This is another program's .huf (${maker}). Only that program can open it.`,
];
const packedBy = (format: string, tool: string): [HufErrorCode, string] => [
  'other-format',
  `This is a ${format} file, not a .huf. Open it with ${tool}.`,
];
const MANGLED: [HufErrorCode, string] = [
  'damaged',
  'The signature of this .huf is damaged, as happens when a file is transferred as text. Copy it again in binary mode.',
];

const PACKERS: Record<string, [format: string, tool: string]> = {
  '\x1f\x8b': ['gzip', 'gunzip'],
  'PK\x03\x04': ['zip', 'unzip'],
  'PK\x05\x06': ['zip', 'unzip'],
  BZh: ['bzip2', 'bunzip2'],
  '\xfd7zXZ': ['.xz', 'unxz'],
  '\x28\xb5\x2f\xfd': ['zstd', 'unzstd'],
};

const KNOWN_STARTS: Record<string, [HufErrorCode, string]> = {
  HUF0: foreign('a format that starts with HUF0'),
  HUF1: foreign('a format that starts with HUF1'),
  HUFF: foreign('a format that starts with HUFF'),
  '\xa7\x6b\x10\xc5': foreign("Stanford's CS106B assignment"),
  '\xa8\x6b\x10\xc5': foreign("Stanford's CS106B assignment"),
  '\xfa\xce\x82\x01': foreign("Duke's CS201 assignment"),
  ...Object.fromEntries(Object.entries(PACKERS).map(([magic, packer]) => [magic, packedBy(...packer)])),
  '\x89HUF': MANGLED,
  '\x09HUF': MANGLED,
  '\xc2\x89HUF': MANGLED,
  '\xef\xbf\xbdHUF': MANGLED,
};

/** True if the bytes agree with the signature as far as they go. */
export function followsSignature(start: Uint8Array): boolean {
  return start.length > 0 && start.subarray(0, SIGNATURE.length).every((byte, at) => byte === SIGNATURE[at]);
}

export function hasSignature(start: Uint8Array): boolean {
  return start.length >= SIGNATURE.length && followsSignature(start);
}

/** Says what a file is, given first bytes that are not our signature. */
export function explainForeignStart(start: Uint8Array): HufError {
  if (start.length === 0) return new HufError('not-huf', 'This is not a .huf file: it is empty.', 0);
  const text = String.fromCharCode(...start);
  const known = Object.entries(KNOWN_STARTS).find(([magic]) => text.startsWith(magic));
  return known ? new HufError(...known[1], 0) : new HufError('not-huf', 'This is not a .huf file.', 0);
}
