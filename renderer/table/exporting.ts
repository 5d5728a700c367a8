import { DEFAULT_OPTIONS, NO_HABITS } from '../../shared/textbook/options';
import { writtenName } from '../../shared/textbook/symbols/symbol-names';
import type { CodeRow } from '../../shared/views/code-view';
import type { TextRequest } from '../../shared/views/text-request';
import type { ExportFormat } from '../../shared/export/formats';
import { ask } from '../app/bridge';
import { notices } from '../app/notices.svelte';

/** The most that a canvas can hold on a side, and what keeps its memory reasonable. */
const LARGEST_SIDE = 16384;
const MOST_PIXELS = 64e6;
const LEAST_READABLE_SCALE = 0.6;
/** A small picture is drawn large enough to fill a slide. */
const SLIDE_SIDE = 1920;

/** Each with its label and its hint in a menu. */
export const PICTURE_FORMATS: ['svg' | 'png', string, string][] = [
  ['svg', 'SVG', 'Sharp at any size'],
  ['png', 'PNG', 'For slides'],
];

async function drawPng(svg: string): Promise<Uint8Array<ArrayBuffer>> {
  const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg)!.slice(1).map(Number);
  const scale = Math.min(
    Math.max(2, SLIDE_SIDE / Math.max(width, height)),
    LARGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  if (scale < LEAST_READABLE_SCALE)
    throw new Error('This picture is too large to read as a PNG. Export it as SVG instead.');
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

function announce(saved: { name: string } | null): void {
  if (saved) notices.tell(`Saved ${saved.name}`);
}

export async function savePicture(name: 'tree' | 'step', format: 'svg' | 'png', svg: string): Promise<void> {
  const contents = format === 'png' ? await drawPng(svg) : new TextEncoder().encode(svg);
  announce(await ask('export:save-picture', { name, format, contents }));
}

export async function exportAs(format: ExportFormat | 'png', request: TextRequest): Promise<void> {
  if (format === 'png') await savePicture('tree', format, await ask('export:draw', { request }));
  else announce(await ask('export:save', { request, format }));
}

/** Asks for a table that was found in a file, with its counts as the weights. */
export function requestFor(found: CodeRow[]): TextRequest {
  const rows = found.map(({ symbol, weight, code }) => ({
    symbol: writtenName(symbol),
    weight,
    code,
    length: '',
  }));
  return {
    direction: 'encode',
    input: '',
    source: { kind: 'codes', rows, habits: NO_HABITS },
    options: DEFAULT_OPTIONS,
    against: null,
  };
}
