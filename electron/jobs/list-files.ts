import { basename } from 'node:path';
import type { NamedFile } from '../../shared/app/host';
import { isHiddenName } from '../../shared/app/files/names';
import { fs } from './fs';
import { inFolder, listNames, osPath } from './raw-names';

/** The files, with each folder opened to any depth. It gives up, with null, on finding more than `most` things. */
export function listFiles(paths: string[], most: number): NamedFile<string>[] | null {
  const found: NamedFile<string>[] = [];
  const waiting = paths.map((file) => ({ file, name: basename(file), isNamed: true })).reverse();
  for (let next, seen = 0; (next = waiting.pop()); seen++) {
    if (seen + waiting.length >= most) return null;
    const { file, name, isNamed } = next;
    try {
      if (!(isNamed ? fs.statSync : fs.lstatSync)(osPath(file)).isDirectory()) found.push({ file, name });
      else
        for (const child of listNames(file).reverse())
          if (!isHiddenName(child))
            waiting.push({
              file: inFolder(file, child),
              name: isNamed ? child : `${name}/${child}`,
              isNamed: false,
            });
    } catch {
      // Reading it will say what is wrong.
      found.push({ file, name });
    }
  }
  return found;
}
