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
    gap: var(--s2);
    padding: 6px var(--s3);
    background: var(--bad-soft);
    color: var(--bad);
    font-size: var(--small);
  }

  .calm {
    background: var(--sunken);
    color: var(--muted);
  }

  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
