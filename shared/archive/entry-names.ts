import { UserError } from '../failure';

/** The longest path that any system lets us pack, with the name of its top folder. */
const LONGEST_PATH = 32_767 + 256;
// eslint-disable-next-line no-control-regex
const ILLEGAL_ON_WINDOWS = /[\0-\x1f<>:"|?*\\\udc80-\udcff]|[. ](?=\/|$)/gu;
const BEFORE_DEVICE_NAME = /(?<=^|\/)(?=(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|\/|$))/gi;

export const badName = (path: string, cause: string): UserError =>
  new UserError('bad-name', `Nothing was restored, since “${path}” in the archive ${cause}.`);

export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** A path without its empty and `.` parts, so the archive's root is the empty path. */
export const tidyPath = (path: string): string =>
  path
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');

/** The tidy path. Throws if it is unsafe. */
export function safePath(path: string): string {
  if (path.startsWith('/')) throw badName(path, 'is an absolute name');
  if (path.split('/').includes('..')) throw badName(path, 'has “..” in it, which leads out of the folder');
  if (path.includes('\0') || path.length > LONGEST_PATH)
    throw badName(path.slice(0, 200), 'has a name that no system allows');
  return tidyPath(path);
}

/** What Windows forbids is written as in a web address, so `Why?.docx` becomes `Why%3F.docx`. `NUL` becomes `_NUL`. */
export const windowsPath = (path: string): string =>
  path
    .replace(
      ILLEGAL_ON_WINDOWS,
      (mark) => `%${(mark.charCodeAt(0) & 0xff).toString(16).toUpperCase().padStart(2, '0')}`,
    )
    .replace(BEFORE_DEVICE_NAME, '_');
