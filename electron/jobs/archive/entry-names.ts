import { UserError } from '../../../shared/failure';

const ILLEGAL_ON_WINDOWS =
  // eslint-disable-next-line no-control-regex
  /[\0-\x1f<>:"|?*\\]|[. ]$|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

export const badName = (path: string, cause: string): UserError =>
  new UserError('bad-name', `Nothing was restored, since “${path}” in the archive ${cause}.`);

/** An entry's path without its empty and `.` parts, so the archive's root is the empty path. Throws if it is unsafe. */
export function safePath(path: string, platform: string = process.platform): string {
  if (/^(\/|[a-z]:[\\/])/i.test(path)) throw badName(path, 'is an absolute name');
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  if (parts.includes('..')) throw badName(path, 'has “..” in it, which leads out of the folder');
  if (path.includes('\0')) throw badName(path, 'has a name that no system allows');
  if (platform === 'win32' && parts.some((part) => ILLEGAL_ON_WINDOWS.test(part) || !part.isWellFormed()))
    throw badName(path, 'has a name that Windows does not allow');
  return parts.join('/');
}
