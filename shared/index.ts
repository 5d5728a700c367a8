export { HufError, type HufErrorCode } from './codec/errors';
export {
  compress,
  compressBound,
  decompress,
  type CompressOptions,
  type DecompressOptions,
} from './codec/in-memory';
export type { Method } from './codec/methods';
