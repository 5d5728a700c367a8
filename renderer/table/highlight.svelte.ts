/** The table row whose symbol is being pointed at or has the focus, in any of the views of one code. */
export class Highlight {
  row: number | null = $state(null);
}
