// Course files: known ones, and writers that share nothing with the readers.
const hex = (text: string) => Buffer.from(text, 'hex');
const GO = 'go go gophers';
const COUNTS = '{32:2, 101:1, 103:3, 104:1, 111:3, 112:1, 114:1, 115:1, 256:1}';

export const KNOWN: [format: string, content: string, bytes: Buffer][] = [
  ['princeton', 'ABRACADABRA!', hex('504a22434354a8400000018f968f94')],
  ['princeton', GO, hex('2cf6f2e7202cb685c2e40000001a3468f6e7c0')],
  ['duke', GO, hex('face82012679bc88132cd04e139273c0060c1cbadef0')],
  ['stanford', GO, hex('a76b10c507676f7320656870720433132c166fe703')],
  ['stanford-old', GO, Buffer.concat([Buffer.from(COUNTS), hex('180c4ed7de03')])],
  ['purdue', GO, hex('27000000000000000a000000000000000d000000000000003cfbc6b9202c8b265c39582cdece07')],
];
export const FORMATS = ['princeton', 'duke', 'stanford', 'stanford-old', 'purdue'];

type Tree = number | [Tree, Tree];
const high = (value: number, width: number) => value.toString(2).padStart(width, '0');
const reverse = (bits: string) => [...bits].reverse().join('');
const pack = (bits: string, isLow: boolean) =>
  Buffer.from(
    (bits.match(/.{1,8}/g) ?? [])
      .map((byte) => byte.padEnd(8, '0'))
      .map((byte) => parseInt(isLow ? reverse(byte) : byte, 2)),
  );
export const mirror = (bytes: Uint8Array) => bytes.map((byte) => parseInt(reverse(high(byte, 8)), 2));

export function writeCourse(
  format: string,
  content: Uint8Array,
  { swap = false, noEnd = false, otherOrder = false, mergedFirst = false } = {},
) {
  const symbols = [...content, ...(format === 'duke' || format === 'stanford-old' ? [256] : [])];
  const counts = [...new Set(symbols)]
    .sort((a, b) => a - b)
    .map((leaf) => [leaf, symbols.filter((s) => s === leaf).length]);
  const queue = (mergedFirst ? [...counts].reverse() : counts).map(
    ([tree, weight]): { tree: Tree; weight: number } => ({ tree, weight }),
  );
  while (queue.length > 1) {
    const [a, b] = queue.sort((x, y) => x.weight - y.weight).splice(0, 2);
    queue[mergedFirst ? 'unshift' : 'push']({ tree: [a.tree, b.tree], weight: a.weight + b.weight });
  }
  const codes = new Map<number, string>();
  const walk = (tree: Tree, inner: string, leaf: (symbol: number) => string, code = ''): string => {
    if (typeof tree !== 'number')
      return (
        inner + tree.map((child, bit) => walk(child, inner, leaf, code + (swap ? 1 - bit : bit))).join('')
      );
    codes.set(tree, code);
    return leaf(tree);
  };
  const root = queue[0].tree;
  const shape = walk(root, '1', () => '0');
  const body = (noEnd ? [...content] : symbols).map((symbol) => codes.get(symbol)).join('');
  if (format === 'princeton')
    return pack(walk(root, '0', (s) => `1${high(s, 8)}`) + high(content.length, 32) + body, otherOrder);
  if (format === 'duke')
    return Buffer.concat([
      hex('face8201'),
      pack(walk(root, '0', (s) => `1${high(s, 9)}`) + body, otherOrder),
    ]);
  if (format === 'stanford') {
    const header = [codes.size - 1, ...codes.keys(), (shape + body).length % 8 || 8];
    return Buffer.concat([hex('a76b10c5'), Buffer.from(header), pack(shape + body, !otherOrder)]);
  }
  const packed = pack(body, !otherOrder);
  if (format === 'stanford-old')
    return Buffer.concat([Buffer.from(`{${counts.map((entry) => entry.join(':')).join(', ')}}`), packed]);
  const tree = pack(
    walk(root, '0', (s) => `1${reverse(high(s, 8))}`),
    true,
  );
  const sizes = Buffer.alloc(24);
  [24 + tree.length + packed.length, tree.length, content.length].forEach((size, at) =>
    sizes.writeUInt32LE(size, 8 * at),
  );
  return Buffer.concat([sizes, tree, packed]);
}
