/** From few bits to many. The colours are light in both themes, so that dark text can be read on every one. */
export const HEAT = ['#eef6fb', '#d5ecd4', '#f5eba6', '#fbcb80', '#f7a072'];

/** The colour of an amount from 0 to 1. */
export const heatOf = (amount: number): string =>
  HEAT[Math.min(HEAT.length - 1, Math.floor(amount * HEAT.length))];
