// The bounds of what Practice reads from a file or a request.
import * as v from 'valibot';
import { MOST_SYMBOLS } from './choices';

export const LONGEST_ANSWER = 2000;
export const LONGEST_NAME = 100;

export const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
export const boundedList = <T>(
  item: v.GenericSchema<T>,
  least = 0,
  most: number = MOST_SYMBOLS,
): v.GenericSchema<T[]> => v.pipe(v.array(item), v.minLength(least), v.maxLength(most));
export const text: v.GenericSchema<string> = v.pipe(v.string(), v.maxLength(LONGEST_ANSWER));

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
