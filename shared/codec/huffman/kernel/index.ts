export { countGranules, estimateBits } from './count';
export { crc32, prepareCrc } from './crc';
export { decodeStreams } from './decode';
export { encodeStream, prepareEncoding } from './encode';
export { CODES, FREE } from './layout';
