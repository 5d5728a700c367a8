// Measures what a picture in the window, or a saved one, looks like.
import type { Locator, Page } from '@playwright/test';

/** As many symbols as Alice in Wonderland has, with weights as uneven: from 1 to over 28,000. */
export function unevenText() {
  const symbols = [' ', ...Array.from({ length: 73 }, (_, index) => String.fromCharCode(50 + index))];
  const letters = symbols.map((symbol, rank) => symbol.repeat(Math.ceil(28_900 * 0.86 ** rank))).join('');
  return letters.replace(/.{70}/g, '$&\n');
}

/** Each bit that touches a node, a weight or another bit, and each weight that touches a node. */
export function collisions(picture: Locator) {
  return picture.evaluate((root) => {
    const measure = (selector: string) =>
      [...root.querySelectorAll(selector)].map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        // A line of text is taller than its digits.
        const ink = element.matches('text') ? 0.75 * parseFloat(getComputedStyle(element).fontSize) : height;
        return { x: x + width / 2, y: y + height / 2, width, ink, says: element.parentElement!.textContent };
      });
    const lettering = measure('.bit, .weight');
    const all = [...lettering, ...measure('.body')];
    return lettering.flatMap((a) =>
      all
        .filter(
          (b) =>
            a !== b && 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.ink + b.ink,
        )
        .map((b) => `${a.says} on ${b.says}`),
    );
  });
}

/** Some characters of an element's text, in the order in which they are drawn from left to right. */
export function drawnOrder(line: Locator, wanted: RegExp) {
  return line.evaluate((element, wanted) => {
    const found: { character: string; x: number }[] = [];
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      for (const match of texts.currentNode.textContent!.matchAll(wanted)) {
        const range = new Range();
        range.setStart(texts.currentNode, match.index);
        range.setEnd(texts.currentNode, match.index + 1);
        found.push({ character: match[0], x: range.getBoundingClientRect().x });
      }
    }
    return found
      .sort((a, b) => a.x - b.x)
      .map(({ character }) => character)
      .join('');
  }, wanted);
}

export function svgTexts(svg: Buffer) {
  return [...String(svg).matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) => text);
}

/** A PNG's long side, and the shares of its pixels that are pure white and that are dark. */
export function measurePng(page: Page, png: Buffer) {
  return page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    return {
      longSide: Math.max(width, height),
      white: pixels.filter((pixel) => pixel === 0xffffffff).length / pixels.length,
      dark: pixels.filter((pixel) => (pixel & 0xff) < 60).length / pixels.length,
    };
  }, png.toString('base64'));
}
