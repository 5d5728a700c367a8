<script lang="ts">
  import { CircleAlert, CircleCheck, Info, X } from '@lucide/svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { notices } from './notices.svelte';

  const ICONS = { done: CircleCheck, remark: Info, error: CircleAlert };

  $effect(() => {
    if (notices.current?.appliesWhile?.() === false) notices.dismiss();
  });

  function act(run: () => void): void {
    notices.dismiss();
    run();
  }
</script>

<div role="status" aria-label="Notice">
  {#if notices.current}
    {@const { text, tone, actions = [], choice } = notices.current}
    {@const Icon = ICONS[tone]}
    <div class="notice {tone}">
      <span class="icon"><Icon /></span>
      <p>{text}</p>
      {#each actions as { label, run }, index (label)}<button
          class:primary={index === 0}
          onclick={() => act(run)}
        >
          {label}
        </button>{/each}
      {#if choice}
        {#key notices.current}
          <select aria-label={choice.label} onchange={(event) => choice.choose(event.currentTarget.value)}>
            <option hidden>{choice.label}</option>
            {#each Object.entries(choice.options) as [value, name] (value)}<option {value}>
                {name}
              </option>{/each}
          </select>
        {/key}
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss()} />
    </div>
  {/if}
</div>

<style>
  .notice {
    position: fixed;
    inset: 5px var(--header-tools, 310px) auto 220px;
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
      position: static;
      margin: var(--s1) var(--s2);
      width: auto;
      max-width: none;
      flex-wrap: wrap;
    }

    p {
      flex: 1 1 180px;
    }
  }

  .icon {
    display: flex;
    color: var(--good);
  }

  .remark .icon {
    color: var(--muted);
  }

  .error .icon {
    color: var(--bad);
  }
</style>
