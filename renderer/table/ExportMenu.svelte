<script lang="ts">
  import { Download } from '@lucide/svelte';
  import type { TextRequest } from '../../shared/views/text-request';
  import type { ExportFormat } from '../../shared/export/formats';
  import { notices } from '../app/notices.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import { exportAs, PICTURE_FORMATS } from './exporting';

  interface Props {
    what: 'table' | 'tree';
    request: () => TextRequest;
    hasBits?: boolean;
    /** An adaptive code's last table decodes nothing. */
    isAdaptive?: boolean;
    disabled?: boolean;
  }

  let { what, request, hasBits = false, isAdaptive = false, disabled = false }: Props = $props();

  const FORMATS: Record<Props['what'], [ExportFormat | 'png', string, string][]> = {
    table: [
      ['csv', 'CSV', 'For spreadsheets'],
      ['json', 'JSON', 'For programs'],
      ['json-with-bits', 'JSON with the bits', 'For someone to decode'],
      ['markdown', 'Markdown', 'For documents'],
      ['latex', 'LaTeX', 'The table and the tree'],
      ['c', 'C', 'Arrays of codes and lengths'],
    ],
    tree: [...PICTURE_FORMATS, ['dot', 'DOT', 'For Graphviz']],
  };

  const items = $derived(
    FORMATS[what]
      .filter(([format]) => (format === 'json-with-bits' ? hasBits : !isAdaptive))
      .map(([format, label, hint]) => ({
        label,
        hint,
        run: () => notices.watch(exportAs(format, request())),
      })),
  );
</script>

<MenuButton label="Export {what}" icon={Download} {items} {disabled} />
