<script lang="ts">
  import { CircleAlert, CircleCheck, X } from '@lucide/svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { notices } from './notices.svelte';

  function act(run: () => void): void {
    notices.dismiss();
    run();
  }
</script>

<div role="status" aria-label="Notice">
  {#if notices.current}
    {@const { text, isError, action } = notices.current}
    <div class="notice" class:error={isError}>
      <span class="icon">
        {#if isError}<CircleAlert />{:else}<CircleCheck />{/if}
      </span>
      <p>{text}</p>
      {#if action}<button class="primary" onclick={() => act(action.run)}>{action.label}</button>{/if}
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss()} />
    </div>
  {/if}
</div>

<style>
  .notice {
    position: fixed;
    inset: auto 0 var(--s5);
    z-index: 5;
    display: flex;
    align-items: center;
    gap: var(--s2);
    width: fit-content;
    max-width: min(680px, 100% - 2 * var(--s4));
    margin: auto;
    padding: var(--s2) var(--s2) var(--s2) var(--s3);
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  .icon {
    display: flex;
    color: var(--good);
  }

  .error .icon {
    color: var(--bad);
  }
</style>
