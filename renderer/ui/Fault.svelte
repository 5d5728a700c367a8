<script lang="ts">
  import { CircleAlert } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  let { message, children }: { message: string; children?: Snippet } = $props();
</script>

<div class="fault">
  <CircleAlert />
  <p role="alert">{message}</p>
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

  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
