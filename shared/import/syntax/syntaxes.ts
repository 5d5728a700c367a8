import { ALIGNED } from './aligned';
import { BOXED } from './boxed';
import { BRACKETS } from './brackets';
import { DELIMITED } from './delimited';
import { LATEX } from './latex';
import { LITERALS } from './literals';
import { OWN_TABLE } from './own-table';
import { RFC } from './rfc';
import { RUN_ON } from './run-on';
import type { Syntax } from './sheet';
import { STACKED } from './stacked';

/** In the order of preference, should two read equally well. */
export const SYNTAXES: Syntax[] = [
  OWN_TABLE,
  RFC,
  LATEX,
  ...BRACKETS,
  ...LITERALS,
  ...BOXED,
  ...DELIMITED,
  ...ALIGNED,
  ...RUN_ON,
  ...STACKED,
];
