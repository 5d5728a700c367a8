import type { ExportFormat } from '../../shared/export/formats';
import type { SavedExercise } from '../../shared/import/exercise-schema';
import { ask } from '../app/bridge';
import { notices } from '../app/notices.svelte';

/** The most that a canvas can hold on a side. */
const LARGEST_SIDE = 16384;
/** Keeps the canvas's memory reasonable. */
const MOST_PIXELS = 64e6;
const LEAST_READABLE_SCALE = 0.6;
/** A small picture is drawn large enough to fill a slide. */
const SLIDE_SIDE = 1920;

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

export async function savePicture(
  name: 'tree' | 'map' | 'step' | 'merges',
  format: 'svg' | 'png',
  svg: string,
): Promise<void> {
  const contents = format === 'png' ? await drawPng(svg) : new TextEncoder().encode(svg);
  announce(await ask('export:save-picture', { name, format, contents }));
}

export async function saveExport(exercise: SavedExercise, format: ExportFormat): Promise<void> {
  announce(await ask('export:save', { exercise, format }));
}

export async function copyText(what: string, text: string, html?: string): Promise<void> {
  await ask('app:copy', { text, html });
  notices.tell(`Copied ${what}`);
}

export async function copyPicture(svg: string): Promise<void> {
  await ask('app:copy-picture', { png: await drawPng(svg) });
  notices.tell('Copied the picture');
}
