import { InvalidArgumentError } from 'commander';
import { ROLES, type Role } from '../../shared/import/roles';
import { encodingLabel, ENCODINGS } from '../../shared/import/text/encodings';

export function wholeNumberUpTo(most: number, least = 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function parseEncoding(name: string): string {
  const label = encodingLabel(name);
  if (label) return label;
  throw new InvalidArgumentError(`Give a name such as ${Object.keys(ENCODINGS).join(', ')}.`);
}

export function parseRoles(list: string): Role[] {
  const roles = list.split(',').map((name) => ROLES.find((role) => role === name.trim().toLowerCase()));
  if (roles.every((role) => role !== undefined)) return roles;
  throw new InvalidArgumentError(
    `Give one of these for each column, with commas between: ${ROLES.join(', ')}.`,
  );
}
