// The file for a browser to draw beside the heat map.
import { LARGEST_PICTURE } from '../description';
import { finish } from '../finish';
import { findMarker, isSigned, MARKER, readSegment, type FileBytes, type Segment } from './segments';

/** JFIF, ICC and Adobe segments say what the colours are. Others, such as Exif, could turn the picture. */
function isKept(segment: Segment): boolean {
  const { marker } = segment;
  if (marker === MARKER.APP2) return isSigned(segment, 'ICC_PROFILE');
  return marker <= MARKER.APP0 || marker === MARKER.APP14 || marker > MARKER.APP15;
}

/**
 * The file without the segments that could rotate it, which count only before the first scan. Null if it is too
 * large, or has 12-bit samples, which browsers do not draw.
 */
export function unrotatedPicture(file: FileBytes, precision: number): Uint8Array | null {
  if (precision !== 8 || file.size > LARGEST_PICTURE) return null;
  const bytes = file.slice(0, file.size);
  for (let from = 0, length = 0; ;) {
    const segment = readSegment(file, finish(findMarker(file, from)).start);
    const isLast = segment.marker === MARKER.SOS;
    from = isLast ? file.size : segment.end;
    if (!isKept(segment)) continue;
    bytes.copyWithin(length, segment.start, from);
    length += from - segment.start;
    if (isLast) return bytes.slice(0, length);
  }
}
