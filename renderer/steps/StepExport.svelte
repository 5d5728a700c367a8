<script lang="ts">
  import { Download } from '@lucide/svelte';
  import { notices } from '../app/notices.svelte';
  import { PICTURE_FORMATS, savePicture } from '../table/exporting';
  import MenuButton from '../ui/MenuButton.svelte';
  import { snapshot } from './snapshot';
  import type { Stage } from './stage.svelte';

  let { stage }: { stage: Stage } = $props();

  const items = PICTURE_FORMATS.map(([format, label, hint]) => ({
    label,
    hint,
    run: () => notices.watch(savePicture('step', format, snapshot(stage.element!))),
  }));
</script>

<MenuButton label="Export step" icon={Download} {items} disabled={!stage.player} />
