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
    inset: 5px 320px auto 150px;
    z-index: 5;
    display: flex;
    align-items: center;
    gap: var(--s2);
    width: fit-content;
    max-width: 680px;
    margin: auto;
    padding: 3px 3px 3px var(--s3);
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  @media (width < 820px) {
    .notice {
      inset: auto var(--s3) var(--s3);
    }
  }

  .icon {
    display: flex;
    color: var(--good);
  }

  .error .icon {
    color: var(--bad);
  }
</style>
