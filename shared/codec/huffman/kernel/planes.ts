// Arrays of numbers, lowest byte first: transforms in place, and the split into one plane for each byte of a number.
// The loops that take a width are inlined for each, so that it is a constant in them.

function read(at: usize, width: usize): u64 {
  return width == 8 ? load<u64>(at) : width == 2 ? load<u16>(at) : width == 1 ? load<u8>(at) : load<u32>(at);
}

function write(at: usize, width: usize, value: u64): void {
  if (width == 8) store<u64>(at, value);
  else if (width == 4) store<u32>(at, u32(value));
  else if (width == 1) store<u8>(at, u8(value));
  else store<u16>(at, u16(value));
  if (width == 3) store<u8>(at, u8(value >> 16), 2);
}

function subtractAs(width: usize, start: usize, end: usize, distance: usize, folds: bool): void {
  const spare = u64(64 - 8 * width);
  for (let at = end; at > start;) {
    at -= width;
    const step =
      i64(
        (inline.always(read(at, width)) -
          (at >= start + distance ? inline.always(read(at - distance, width)) : 0)) <<
          spare,
      ) >> spare;
    inline.always(write(at, width, folds ? (step << 1) ^ (step >> 63) : step));
  }
}

function addAs(width: usize, start: usize, end: usize, distance: usize, unfolds: bool): void {
  const mask = u64(-1) >> u64(64 - 8 * width);
  // A channel at a time keeps the sum in a register.
  for (let first = start; first < start + distance; first += width) {
    for (let at = first, sum = u64(0); at < end; at += distance) {
      const step = inline.always(read(at, width)) & mask;
      sum += unfolds ? (step >> 1) ^ -(step & 1) : step;
      inline.always(write(at, width, sum));
    }
  }
}

/** Takes from each number the one `channels` before it. Folding then moves the sign to the lowest bit. */
export function subtract(start: usize, count: usize, width: usize, channels: usize, folds: bool): void {
  const end = start + count * width;
  if (width == 1) inline.always(subtractAs(1, start, end, channels, folds));
  else if (width == 2) inline.always(subtractAs(2, start, end, 2 * channels, folds));
  else if (width == 3) inline.always(subtractAs(3, start, end, 3 * channels, folds));
  else if (width == 4) inline.always(subtractAs(4, start, end, 4 * channels, folds));
  else inline.always(subtractAs(8, start, end, 8 * channels, folds));
}

export function add(start: usize, count: usize, width: usize, channels: usize, unfolds: bool): void {
  const end = start + count * width;
  if (width == 1) inline.always(addAs(1, start, end, channels, unfolds));
  else if (width == 2) inline.always(addAs(2, start, end, 2 * channels, unfolds));
  else if (width == 3) inline.always(addAs(3, start, end, 3 * channels, unfolds));
  else if (width == 4) inline.always(addAs(4, start, end, 4 * channels, unfolds));
  else inline.always(addAs(8, start, end, 8 * channels, unfolds));
}

export function reverseBytes(start: usize, count: usize, width: usize): void {
  for (let at = start, end = start + count * width; at < end; at += width) {
    for (let low = at, high = at + width - 1; low < high; low++, high--) {
      const byte = load<u8>(low);
      store<u8>(low, load<u8>(high));
      store<u8>(high, byte);
    }
  }
}

function rotateAs<Number>(start: usize, end: usize, left: i32): void {
  const right = 8 * i32(sizeof<Number>()) - left;
  const after = v128.load(end);
  for (let at = start; at < end; at += 16) {
    const numbers = v128.load(at);
    v128.store(at, v128.or(v128.shl<Number>(numbers, left), v128.shr<Number>(numbers, right)));
  }
  v128.store(end, after);
}

/** For widths of 2, 4 and 8. */
export function rotate(start: usize, count: usize, width: usize, left: i32): void {
  if (width == 2) rotateAs<u16>(start, start + 2 * count, left);
  else if (width == 4) rotateAs<u32>(start, start + 4 * count, left);
  else rotateAs<u64>(start, start + 8 * count, left);
}

function evens(a: v128, b: v128): v128 {
  const low = i16x8.splat(255);
  return i8x16.narrow_i16x8_u(v128.and(a, low), v128.and(b, low));
}

function odds(a: v128, b: v128): v128 {
  return i8x16.narrow_i16x8_u(i16x8.shr_u(a, 8), i16x8.shr_u(b, 8));
}

function zipLow(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function zipHigh(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

function splitFour(a: v128, b: v128, c: v128, d: v128, out: usize, stride: usize): void {
  v128.store(out, evens(evens(a, b), evens(c, d)));
  v128.store(out + stride, evens(odds(a, b), odds(c, d)));
  v128.store(out + 2 * stride, odds(evens(a, b), evens(c, d)));
  v128.store(out + 3 * stride, odds(odds(a, b), odds(c, d)));
}

/** Plane k starts at `planes` + k × `count`. */
export function splitPlanes(numbers: usize, count: usize, width: usize, planes: usize): void {
  let done: usize = 0;
  if (width == 1) memory.copy(planes, numbers, (done = count));
  for (; width != 3 && done + 16 <= count; done += 16) {
    const at = numbers + done * width;
    const out = planes + done;
    const a = v128.load(at);
    const b = v128.load(at, 16);
    if (width == 2) {
      v128.store(out, evens(a, b));
      v128.store(out + count, odds(a, b));
      continue;
    }
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    if (width == 4) {
      inline.always(splitFour(a, b, c, d, out, count));
      continue;
    }
    const e = v128.load(at, 64);
    const f = v128.load(at, 80);
    const g = v128.load(at, 96);
    const h = v128.load(at, 112);
    inline.always(splitFour(evens(a, b), evens(c, d), evens(e, f), evens(g, h), out, 2 * count));
    inline.always(splitFour(odds(a, b), odds(c, d), odds(e, f), odds(g, h), out + count, 2 * count));
  }
  for (let plane: usize = 0; plane < width; plane++)
    for (let at = done; at < count; at++)
      store<u8>(planes + plane * count + at, load<u8>(numbers + at * width + plane));
}

function joinFour(a: v128, b: v128, c: v128, d: v128, out: usize): void {
  v128.store(out, zipLow(zipLow(a, c), zipLow(b, d)));
  v128.store(out, zipHigh(zipLow(a, c), zipLow(b, d)), 16);
  v128.store(out, zipLow(zipHigh(a, c), zipHigh(b, d)), 32);
  v128.store(out, zipHigh(zipHigh(a, c), zipHigh(b, d)), 48);
}

export function joinPlanes(planes: usize, count: usize, width: usize, numbers: usize): void {
  let done: usize = 0;
  if (width == 1) memory.copy(numbers, planes, (done = count));
  for (; width != 3 && done + 16 <= count; done += 16) {
    const at = planes + done;
    const out = numbers + done * width;
    const a = v128.load(at);
    const b = v128.load(at + count);
    if (width == 2) {
      v128.store(out, zipLow(a, b));
      v128.store(out, zipHigh(a, b), 16);
      continue;
    }
    const c = v128.load(at + 2 * count);
    const d = v128.load(at + 3 * count);
    if (width == 4) {
      inline.always(joinFour(a, b, c, d, out));
      continue;
    }
    const e = v128.load(at + 4 * count);
    const f = v128.load(at + 5 * count);
    const g = v128.load(at + 6 * count);
    const h = v128.load(at + 7 * count);
    inline.always(joinFour(zipLow(a, e), zipLow(b, f), zipLow(c, g), zipLow(d, h), out));
    inline.always(joinFour(zipHigh(a, e), zipHigh(b, f), zipHigh(c, g), zipHigh(d, h), out + 64));
  }
  for (let plane: usize = 0; plane < width; plane++)
    for (let at = done; at < count; at++)
      store<u8>(numbers + at * width + plane, load<u8>(planes + plane * count + at));
}
