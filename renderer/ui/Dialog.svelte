<script lang="ts">
  import { X } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  let {
    title,
    onclose,
    isNarrow = false,
    children,
  }: { title: string; onclose: () => void; isNarrow?: boolean; children: Snippet } = $props();
  let dialog: HTMLDialogElement;

  $effect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    // A dialog that is removed rather than closed does not give the focus back by itself.
    return () => queueMicrotask(() => opener?.focus());
  });
</script>

<dialog bind:this={dialog} class:narrow={isNarrow} aria-label={title} {onclose}>
  <div class="bar">
    <h2 class="title">{title}</h2>
    <span class="push"><IconButton icon={X} label="Close" onclick={() => dialog.close()} /></span>
  </div>
  {@render children()}
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 820px;
    max-width: max(100vw - 2 * var(--s5), min(100vw - var(--s2), 500px));
    max-height: calc(100vh - 2 * var(--s5));
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--card-radius);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
    overflow: hidden;
  }

  dialog.narrow {
    width: 440px;
  }

  dialog::backdrop {
    background: #0006;
  }

  .bar {
    padding: var(--s2) var(--s2) var(--s2) var(--s4);
    border-bottom: 1px solid var(--border);
  }
</style>
