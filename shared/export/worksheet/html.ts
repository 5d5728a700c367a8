// A sheet for the browser engine to print.
import { escapeXml, toSvg } from '../svg';
import type { Item, Pages } from './pages';

const STYLE = `
  body { margin: 0; font: 10.5pt/1.4 Inter, system-ui, sans-serif; font-variant-ligatures: none; color: #000; }
  h1 { margin: 0; font-size: 16pt; }
  h2 { display: flex; justify-content: space-between; margin: 0; font-size: inherit; }
  h2 span, header p { color: #555; font-weight: 400; }
  header p { display: flex; justify-content: space-between; margin: 2mm 0 4mm; }
  p { margin: 1.5mm 0; }
  section { break-inside: avoid; padding: 3mm 0; border-top: 0.5pt solid #999; }
  table { margin: 2mm 0; border-collapse: collapse; }
  th, td { padding: 0.7mm 1.6mm; border: 0.5pt solid #999; font-size: 9.5pt; }
  th { text-align: left; font-weight: 400; }
  td { min-width: 6mm; text-align: center; font-family: Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
  code { font: inherit; letter-spacing: 0.15em; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
  .beside { display: flex; gap: 5mm; align-items: start; }
  .beside div { flex: 1; }
  svg { flex: none; width: 62mm; height: auto; max-height: 72mm; }
  svg text { font-size: 16px; fill: #000; }`;

function tableHtml(table: string[][]): string {
  const row = ([heading, ...cells]: string[]): string =>
    `<tr><th>${heading}</th>${cells.map((cell) => `<td>${escapeXml(cell)}</td>`).join('')}</tr>`;
  return table.length > 0 ? `<table>${table.map(row).join('')}</table>` : '';
}

function itemHtml({ heading, code, prompt, table, lines, tree, room }: Item): string {
  const paragraph = (text: string): string =>
    `<p>${escapeXml(text).replace(/[01]{8,}/g, '<code>$&</code>')}</p>`;
  return `<section class="room-${room}"><h2>${heading} <span>${code}</span></h2><div class="beside"><div>${paragraph(prompt)}${tableHtml(table)}${lines.map(paragraph).join('')}</div>${tree ? toSvg(tree) : ''}</div></section>`;
}

/** The app's content security policy admits a style sheet by its nonce, which is put in when the page is served. */
export function sheetToHtml({ title, origin, isForStudent, items }: Pages): string {
  const rooms = [...new Set(items.map(({ room }) => `.room-${room} { padding-bottom: ${room + 3}mm; }`))];
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="generator" content="Huffman Workbench, worksheet version 1">
<title>${title}, ${origin.toLowerCase()}</title><style nonce="STYLE_NONCE">${STYLE}${rooms.join('')}</style>
<header><h1>${title}</h1><p><span>${origin}</span>${isForStudent ? `<span>Name: ${'_'.repeat(36)}</span>` : ''}</p></header>
${items.map(itemHtml).join('\n')}</html>\n`;
}
