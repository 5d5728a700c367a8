// The frame header: the picture's size and components (T.81, B.2.2).
import { formatCount } from '../../units';
import { ReadError } from '../description';
import { damaged, MOST_PIXELS } from './limits';
import { MARKER, wordAt, type Segment } from './segments';

export interface Component {
  id: number;
  name: string;
  /** Its blocks in one unit of an interleaved scan: the sampling factors. */
  across: number;
  down: number;
}

export interface Frame {
  process: 'baseline' | 'extended' | 'progressive';
  precision: number;
  width: number;
  height: number;
  components: Component[];
  /** The largest sampling factors. */
  across: number;
  down: number;
}

export const PROCESSES: Record<number, Frame['process'] | undefined> = {
  [MARKER.SOF0]: 'baseline',
  [MARKER.SOF1]: 'extended',
  [MARKER.SOF2]: 'progressive',
};

const OTHER_PROCESSES: [markers: number[], reason: string][] = [
  [[0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf], 'This JPEG is arithmetic-coded, so it has no Huffman code.'],
  [[0xc3, 0xf7], 'This is a lossless JPEG, which cannot be read here.'],
  [[0xc5, 0xc6, 0xc7, 0xde, 0xdf], 'This is a hierarchical JPEG, which cannot be read here.'],
];

export function refuseOtherProcess(marker: number): void {
  for (const [markers, reason] of OTHER_PROCESSES)
    if (markers.includes(marker)) throw new ReadError('unsupported', reason);
}

/** What the segments before the frame have said of its colours. */
export interface Colours {
  isJfif: boolean;
  adobeTransform?: number;
}

/** T.81 knows no colours. These are the conventions of JFIF and of Adobe's segment. A JFIF file is never RGB. */
function componentNames(ids: number[], { isJfif, adobeTransform }: Colours): string[] {
  if (ids.length === 2) return ['component 1', 'component 2'];
  if (ids.length === 4) return adobeTransform === 2 ? ['Y', 'Cb', 'Cr', 'K'] : ['C', 'M', 'Y', 'K'];
  const isRgb =
    ids.length === 3 && !isJfif && (adobeTransform === 0 || String.fromCharCode(...ids) === 'RGB');
  return isRgb ? ['R', 'G', 'B'] : ['Y', 'Cb', 'Cr'];
}

export function readFrame({ body }: Segment, process: Frame['process'], colours: Colours): Frame {
  const precision = body[0];
  const height = wordAt(body, 1);
  const width = wordAt(body, 3);
  const count = body[5];
  if (!count || body.length !== 6 + 3 * count) throw damaged('its frame header has the wrong length');
  if (precision !== 8 && (precision !== 12 || process === 'baseline'))
    throw damaged(`it claims samples of ${precision} bits`);
  if (width === 0) throw damaged('its width is 0');
  if (height === 0)
    throw new ReadError(
      'unsupported',
      'This JPEG gives its height only after a scan, which cannot be read here.',
    );
  if (count > 4)
    throw new ReadError('unsupported', 'This JPEG has more than 4 components, the most that are read.');
  if (width * height > MOST_PIXELS)
    throw new ReadError(
      'too-large',
      `This JPEG claims ${formatCount(width)} × ${formatCount(height)} pixels. The limit is ${MOST_PIXELS / 1e6} megapixels.`,
    );

  const ids = Array.from({ length: count }, (_, at) => body[6 + 3 * at]);
  const names = componentNames(ids, colours);
  const components = ids.map((id, at): Component => {
    const across = body[7 + 3 * at] >> 4;
    const down = body[7 + 3 * at] & 15;
    if (Math.min(across, down) < 1 || Math.max(across, down) > 4)
      throw damaged('a sampling factor is not from 1 to 4');
    return { id, name: names[at], across, down };
  });
  const across = Math.max(...components.map((component) => component.across));
  const down = Math.max(...components.map((component) => component.down));
  return { process, precision, width, height, components, across, down };
}
