<script lang="ts">
  import { FileDown } from '@lucide/svelte';
  import { bridge } from './bridge';
  import { notices } from './notices.svelte';

  /** Entering a child comes before leaving its parent, so only a count tells when the drag has left. */
  let depth = $state(0);

  /** Files are taken before a text box can see them. Dragged text goes its usual way. */
  function forFiles(handle: (transfer: DataTransfer) => void): (event: DragEvent) => void {
    return (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event.dataTransfer);
    };
  }

  async function drop({ files }: DataTransfer): Promise<void> {
    depth = 0;
    const pathless = await bridge.drop([...files]);
    if (pathless > 0)
      notices.warn('Something you dropped is not a file on this computer. Save it first, then drop it.');
  }
</script>

<svelte:window
  ondragentercapture={forFiles(() => depth++)}
  ondragleavecapture={forFiles(() => (depth = Math.max(0, depth - 1)))}
  ondragovercapture={forFiles((transfer) => (transfer.dropEffect = 'copy'))}
  ondropcapture={forFiles((transfer) => notices.watch(drop(transfer)))}
/>

{#if depth > 0}
  <div class="veil"><FileDown /> Drop to compress, or to restore a .huf</div>
{/if}

<style>
  .veil {
    position: fixed;
    inset: var(--s2);
    z-index: 10;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--s3);
    border: 2px dashed var(--accent);
    border-radius: 14px;
    background: color-mix(in srgb, var(--accent-soft) 94%, transparent);
    color: var(--accent);
    font-size: 20px;
    font-weight: 600;
    pointer-events: none;
  }

  .veil :global(.lucide) {
    width: 28px;
    height: 28px;
  }
</style>
