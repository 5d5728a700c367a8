<script lang="ts">
  import { CircleAlert, Info } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  /** The message is red only if it is about a mistake of the user's. */
  let {
    message,
    isMistake = true,
    children,
  }: { message: string; isMistake?: boolean; children?: Snippet } = $props();
</script>

<div class="fault" class:calm={!isMistake}>
  {#if isMistake}<CircleAlert />{:else}<Info />{/if}
  <p role={isMistake ? 'alert' : 'status'}>{message}</p>
  {@render children?.()}
</div>

<style>
  .fault {
    display: flex;
    flex: none;
    align-items: center;
    flex-wrap: wrap;
    gap: 2px var(--s2);
    padding: 6px var(--s2) 6px var(--inset);
    background: var(--bad-soft);
    color: var(--bad);
    font-size: var(--small);
  }

  .calm {
    background: var(--sunken);
    color: var(--muted);
  }

  .fault :global(button) {
    height: max(24px, var(--control) - 6px);
    color: var(--text);
  }

  @media (pointer: coarse) {
    .fault :global(button) {
      height: var(--control);
    }
  }

  p {
    flex: 1 1 160px;
    overflow-wrap: anywhere;
  }
</style>
