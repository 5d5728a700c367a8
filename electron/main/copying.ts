// Electron 44 gave the clipboard the web's interface. The fallback runtime still has the old one.
import * as electron from 'electron';

interface OldClipboard {
  write(data: { text?: string; html?: string; image?: electron.NativeImage }): void;
}

const { clipboard, nativeImage } = electron;
const oldClipboard = 'writeImage' in clipboard ? (clipboard as unknown as OldClipboard) : null;

export async function copyText({ text, html }: { text: string; html?: string }): Promise<void> {
  if (html === undefined) await clipboard.writeText(text);
  else if (oldClipboard) oldClipboard.write({ text, html });
  else await clipboard.write([new electron.ClipboardItem({ 'text/plain': text, 'text/html': html })]);
}

export async function copyPicture({ png }: { png: Uint8Array }): Promise<void> {
  const bytes = Buffer.from(png);
  if (oldClipboard) oldClipboard.write({ image: nativeImage.createFromBuffer(bytes) });
  else
    await clipboard.write([
      new electron.ClipboardItem({ 'image/png': new Blob([bytes], { type: 'image/png' }) }),
    ]);
}
