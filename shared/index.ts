export { HufError, type HufErrorCode } from './codec/errors';
export {
  compress,
  compressBound,
  decompress,
  type CompressOptions,
  type DecompressOptions,
} from './codec/in-memory';
export type { Method } from './codec/methods';
export {
  CompressStream,
  DecompressStream,
  type CompressStreamOptions,
  type DecompressStreamOptions,
} from './codec/web/streams';
export {
  buildCode,
  checkCode,
  decode,
  encode,
  type BuildCodeOptions,
  type Code,
  type CodeBasis,
  type CodeCheck,
  type Message,
} from './textbook/library/codes';
export { pack, unpack, type Packed, type PackOptions } from './textbook/library/packing';
