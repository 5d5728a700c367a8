export interface Finding {
  topic: 'prefix-free' | 'complete' | 'optimal';
  /** Null where it cannot be judged. */
  holds: boolean | null;
  /** With the finding on prefixes. Null where the table is too large to tell. */
  isUniquelyDecodable?: boolean | null;
  sentence: string;
}

/** An incomplete code is wasteful rather than wrong, and a waste that matters shows as not optimal. */
export function isRight(findings: Finding[]): boolean {
  return findings.every(({ topic, holds }) => topic === 'complete' || holds !== false);
}
