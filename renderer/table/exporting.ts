import type { TextRequest } from '../../shared/views/text-request';
import type { ExportFormat } from '../../shared/export/formats';
import { ask } from '../app/bridge';
import { notices } from '../app/notices.svelte';

/** The most that a canvas can hold on a side, and what keeps its memory reasonable. */
const LARGEST_SIDE = 16384;
const MOST_PIXELS = 64e6;
const LEAST_READABLE_SCALE = 0.6;

async function drawPng(svg: string): Promise<Uint8Array<ArrayBuffer>> {
  const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg)!.slice(1).map(Number);
  const scale = Math.min(
    2,
    LARGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  if (scale < LEAST_READABLE_SCALE)
    throw new Error('This tree is too large to read as a PNG. Export it as SVG instead.');
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

export async function exportAs(format: ExportFormat | 'png', request: TextRequest): Promise<void> {
  const saved =
    format === 'png'
      ? await ask('export:save-png', { png: await drawPng(await ask('export:draw', { request })) })
      : await ask('export:save', { request, format });
  if (saved) notices.tell(`Saved ${saved.name}`);
}
