import { writeHeader } from '../../electron/jobs/archive/write-header';
import { paddingAfter } from '../../shared/archive/entry';

/** "name" is a file, "name/" a folder, "name -> target" a link and "name = target" a hard link. An object gives fields, and `data`. */
export function tarOf(entries: (string | object)[]) {
  const blocks = entries.flatMap((entry) => {
    const [name, sign, linksTo] = typeof entry === 'string' ? entry.split(' ') : [''];
    const kind = sign ? { '->': 'link', '=': 'hard-link' }[sign] : name.endsWith('/') ? 'folder' : 'file';
    const header = {
      kind,
      path: name.replace(/(?<=.)\/$/, ''),
      linksTo,
      mode: 0o755,
      seconds: 1e9,
      size: 0,
      data: undefined,
      ...(typeof entry === 'object' && entry),
    };
    const body = Buffer.from(header.kind === 'file' ? (header.data ?? 'data') : '');
    return [
      writeHeader({ ...header, size: body.length } as never),
      body,
      Buffer.alloc(paddingAfter(body.length)),
    ];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}
