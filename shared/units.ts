// Written by hand because loading Intl's locale data would cost the command a fifth of its run time.

export function formatCount(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Decimal units, to three digits: 152 KB, 87.8 KB, 5.00 GB. */
export function formatBytes(bytes: number): string {
  if (bytes < 999.5) return plural(Math.round(bytes), 'byte');
  const units = ['KB', 'MB', 'GB', 'TB'];
  let value = bytes / 1000;
  for (; value >= 999.5 && units.length > 1; value /= 1000) units.shift();
  return `${value.toPrecision(3)} ${units[0]}`;
}

/** "42% smaller", or how much larger. Rounding never claims 0% or 100% where there is a difference. */
export function formatSaving(before: number, after: number, digits = 0): string {
  if (after === before) return 'no smaller';
  if (before === 0) return `${formatBytes(after)} larger`;
  const step = 10 ** -digits;
  const percent = (Math.abs(before - after) / before) * 100;
  const direction = after < before ? 'smaller' : 'larger';
  if (percent < step / 2) return `under ${step.toFixed(digits)}% ${direction}`;
  if (after < before && percent >= 100 - step / 2) return `over ${(100 - step).toFixed(digits)}% smaller`;
  return `${percent.toFixed(digits)}% ${direction}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 59.5) return `${Math.max(1, Math.round(seconds))} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Such as "a, b and c". */
export function listOf(items: string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
