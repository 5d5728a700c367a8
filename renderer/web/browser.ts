// Picking, saving, copying and printing, as a browser does them.
import type { HandlersFor } from '../../shared/app/contract';
import { isHiddenName } from '../../shared/app/files/names';
import type { Picker, Printer } from '../../shared/app/host';
import { UserError } from '../../shared/failure';

/** A download goes on reading its Blob after the click, and never says when it is done. */
const DOWNLOAD_MILLISECONDS = 60_000;

/** The page's own address, without the link that follows the #. */
export const pageAddress = (): string => location.href.replace(/#.*/s, '');

export function download(file: File): void {
  // Without a type, a browser guesses one, and gives a name such as Makefile the extension that goes with it.
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

export const picker: Picker<File> = {
  nameOf: ({ name }) => name,
  // A browser gives the files of a picked folder, so there is nothing left to list.
  listFiles(files, most) {
    const named = files.map((file) => ({
      file,
      name: file.webkitRelativePath.replace(/^[^/]*\//, '') || file.name,
    }));
    return Promise.resolve(
      files.length > most ? null : named.filter(({ name }) => !name.split('/').some(isHiddenName)),
    );
  },
  pick: (_title, { isMultiple = false, isFolder = false } = {}) =>
    new Promise((resolve) => {
      document.querySelector('body > input[type=file]')?.remove();
      // Safari forgets an input that is not in the document.
      const input = document.body.appendChild(
        Object.assign(document.createElement('input'), {
          type: 'file',
          multiple: isMultiple,
          webkitdirectory: isFolder,
          hidden: true,
        }),
      );
      input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
      input.click();
    }),
  async save(_title, name, contents) {
    download(new File([(await contents()) as BlobPart], name));
    return { name };
  },
};

async function copy(parts: Record<string, string | Uint8Array | undefined>): Promise<void> {
  const blobs = Object.entries(parts).flatMap(([type, part]) =>
    part === undefined ? [] : [[type, new Blob([part as BlobPart], { type })] as const],
  );
  try {
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch {
    // A page in a frame, or from a plain http address, has only the old way, which takes no picture.
    const fill = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.stopImmediatePropagation();
      for (const [type, part] of Object.entries(parts))
        if (typeof part === 'string') event.clipboardData?.setData(type, part);
    };
    addEventListener('copy', fill, true);
    const isCopied = 'text/plain' in parts && document.execCommand('copy');
    removeEventListener('copy', fill, true);
    if (!isCopied)
      throw new UserError(
        'no-clipboard',
        'This browser does not let the page copy that. Save it as a file instead.',
      );
  }
}

export const copying: Pick<HandlersFor<'app'>, 'app:copy' | 'app:copy-picture'> = {
  'app:copy': ({ text, html }) => copy({ 'text/plain': text, 'text/html': html }),
  'app:copy-picture': ({ png }) => copy({ 'image/png': png }),
};

/** The sheet is set in a frame that runs no script, and stays until the next one, since printing may go on unseen. */
export const print: Printer = async ({ html, paper }) => {
  const nonce = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')!.content;
  document.querySelector('body > iframe')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    title: 'Worksheet',
    ariaHidden: 'true',
    tabIndex: -1,
  });
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0';
  frame.srcdoc = html.replace('"STYLE_NONCE">', `"${nonce}">@page { size: ${paper}; margin: 18mm; }`);
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  frame.contentWindow!.print();
  return null;
};
