export { assignCodes, fitLengths } from './code';
export { countBetween, countGranules, estimateBits } from './count';
export { crc32, joinCrcs, prepareCrc } from './crc';
export { decodeStreams } from './decode';
export { encodeStream, prepareEncoding } from './encode';
export { CODES, COUNTS, FREE, LENGTHS } from './layout';
export { add, joinPlanes, reverseBytes, rotate, splitPlanes, subtract } from './planes';
export { shareOfRepeats } from './repeats';
