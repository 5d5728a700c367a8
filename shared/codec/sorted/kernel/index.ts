export { linkRows, sortBlock, walk } from './burrows-wheeler';
export { COLUMN, END, LIST, START_ROWS, TEXT } from './layout';
export { fromRanks, toRanks } from './ranking';
