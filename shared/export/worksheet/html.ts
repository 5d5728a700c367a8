// A sheet for the browser engine to print.
import { escapeXml, toSvg } from '../svg';
import type { Item, Pages } from './pages';

const LINE_CHARACTERS = 64;

const STYLE = `
  body { margin: 0; font: 10.5pt/1.4 Inter, system-ui, sans-serif; font-variant-ligatures: none; color: #000; }
  h1 { margin: 0; font-size: 16pt; }
  h2 { display: flex; justify-content: space-between; margin: 0; font-size: inherit; }
  h2 span, header p { color: #555; font-weight: 400; }
  header p { display: flex; justify-content: space-between; gap: 6mm; margin: 2mm 0 4mm; }
  header span + span { flex: none; }
  p { margin: 1.5mm 0; white-space: pre-wrap; }
  section { break-inside: avoid; padding: 3mm 0; border-top: 0.5pt solid #999; }
  table { margin: 2mm 0; border-collapse: collapse; }
  th, td { padding: 0.7mm 1.6mm; border: 0.5pt solid #999; font-size: 9.5pt; }
  th { text-align: left; font-weight: 400; }
  td { min-width: 6mm; text-align: center; font-family: Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
  code { font: inherit; letter-spacing: 0.15em; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
  article + article { break-before: page; }
  .compact { font-size: 8.5pt; line-height: 1.25; }
  .compact div.items { columns: 2; column-gap: 7mm; }
  .compact section { padding: 1.5mm 0; }
  .compact section p { margin: 0.4mm 0 0 5mm; text-indent: -5mm; }
  .beside { display: flex; gap: 5mm; align-items: start; }
  .beside div { flex: 1; }
  svg { flex: none; width: 62mm; height: auto; max-height: 72mm; }
  svg text { font-size: 16px; fill: #000; }`;

/** A wide table goes on below, in pieces that fit the page. */
function tableHtml(table: string[][]): string {
  const widest = Math.max(3, ...table.flatMap(([, ...cells]) => cells.map(({ length }) => length)));
  const columns = Math.max(1, Math.floor(LINE_CHARACTERS / (widest + 2)));
  const row = ([heading, ...cells]: string[], piece: number): string =>
    `<tr><th>${heading}</th>${cells
      .slice(piece * columns, (piece + 1) * columns)
      .map((cell) => `<td>${escapeXml(cell)}</td>`)
      .join('')}</tr>`;
  const pieces = Math.ceil(((table[0]?.length ?? 1) - 1) / columns);
  return Array.from(
    { length: pieces },
    (_, piece) => `<table>${table.map((cells) => row(cells, piece)).join('')}</table>`,
  ).join('');
}

function itemHtml({ heading, code, prompt, table, lines, tree, room }: Item): string {
  const paragraph = (text: string): string =>
    `<p>${escapeXml(text).replace(/[01]{8,}/g, '<code>$&</code>')}</p>`;
  return `<section class="room-${room}"><h2>${heading} <span>${code}</span></h2><div class="beside"><div>${prompt && paragraph(prompt)}${tableHtml(table)}${lines.map(paragraph).join('')}</div>${tree ? toSvg(tree) : ''}</div></section>`;
}

function pagesHtml({ title, origin, isForStudent, isCompact, items }: Pages): string {
  return `<article${isCompact ? ' class="compact"' : ''}><header><h1>${title}</h1><p><span>${origin}</span>${isForStudent ? `<span>Name: ${'_'.repeat(32)}</span>` : ''}</p></header>
<div class="items">${items.map(itemHtml).join('\n')}</div></article>`;
}

/** The app's content security policy admits a style sheet by its nonce, which is put in when the page is served. */
export function sheetToHtml(parts: Pages[]): string {
  const rooms = new Set(parts.flatMap(({ items }) => items.map(({ room }) => room)).filter(Boolean));
  const [{ title, origin, isCompact }] = parts;
  const isSet = isCompact || parts.filter(({ isForStudent }) => isForStudent).length > 1;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="generator" content="Huffman Workbench, worksheet version 1">
<title>${title}${isSet ? ', class set' : `, ${origin.toLowerCase()}`}</title><style nonce="STYLE_NONCE">${STYLE}${[...rooms].map((room) => `.room-${room} { padding-bottom: ${room + 3}mm; }`).join('')}</style>
${parts.map(pagesHtml).join('\n')}</html>\n`;
}
