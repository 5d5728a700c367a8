export { countGranules, estimateBits } from './count';
export { decodeStreams } from './decode';
export { encodeStream, prepareEncoding } from './encode';
export { CODES, FREE } from './layout';
