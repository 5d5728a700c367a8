export { sortBlock } from './block-sort';
export { linkRows, walk } from './burrows-wheeler';
export { regroup, selectByMagnitude } from './choose-tables';
export {
  COLUMN,
  COSTS,
  CODES,
  COUNTS,
  END,
  LIST,
  PAYLOAD,
  SELECTORS,
  SPARE_SYMBOLS,
  START_ROWS,
  SYMBOLS,
  TABLE_STRIDE,
  TEXT,
  WORK,
} from './layout';
export { fromSymbols, prepareRanking, toSymbols } from './ranking';
export { decodeGroups, encodeGroups } from './symbol-coder';
