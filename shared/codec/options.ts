// The options that the library's functions and its streams share.
import { formatCount } from '../units';
import { HufError } from './errors';
import { METHODS, type Method } from './methods';

export function checkMethod(method: Method): void {
  if (!METHODS.includes(method))
    throw new RangeError(`Unknown method "${method}": use ${METHODS.join(' or ')}.`);
}

export function checkOutputLimit(maxOutputLength: number | undefined): void {
  if (maxOutputLength !== undefined && !(maxOutputLength >= 0)) {
    throw new RangeError('maxOutputLength must be a number of bytes, 0 or more.');
  }
}

export function overLimit(limit: number): HufError {
  return new HufError('output-limit', `The result is larger than the limit of ${formatCount(limit)} bytes.`);
}
