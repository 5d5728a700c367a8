<!-- Shows that files can be dropped. The whole window takes them, so this only has to answer a click. -->
<script lang="ts">
  import { FileDown } from '@lucide/svelte';

  let { label, onclick }: { label: string; onclick: () => void } = $props();
</script>

<button class="drop-zone" title="Click to choose files" {onclick}><FileDown /> {label}</button>

<style>
  button {
    gap: 10px;
    height: auto;
    min-height: max(36px, var(--control));
    border: 1.5px dashed var(--edge);
    border-radius: var(--card-radius);
    background: none;
    color: var(--muted);
    font-size: var(--body);
    font-weight: 400;
    white-space: normal;
  }

  button:hover:enabled {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }

  button :global(.lucide) {
    width: 20px;
    height: 20px;
  }
</style>
