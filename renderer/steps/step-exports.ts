import { COPY_HINT, type ExportItem } from '../export/export-items';
import { copyPicture, savePicture } from '../export/exporting';
import { snapshot } from './snapshot';
import type { Stage } from './stage.svelte';

/** These exports copy what is drawn on the stage, and do not use the document. */
export function stepExports(stage: Stage): ExportItem[] {
  const group = 'This step';
  const drawn = (): string => snapshot(stage.element!);
  return [
    { group, label: 'Copy the step', hint: COPY_HINT, run: () => copyPicture(drawn()) },
    { group, label: 'SVG', hint: 'Sharp at any size', run: () => savePicture('step', 'svg', drawn()) },
    { group, label: 'PNG', hint: 'For slides', run: () => savePicture('step', 'png', drawn()) },
  ];
}
