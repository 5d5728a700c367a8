<script lang="ts" generics="Value extends string">
  import { indexAfterKey } from './keys';

  interface Props {
    role: 'tab' | 'radio';
    label: string;
    options: Record<Value, string>;
    value: Value;
    /** Tabs that choose the whole page are underlined. */
    isUnderlined?: boolean;
  }

  let { role, label, options, value = $bindable(), isUnderlined = false }: Props = $props();
  const values = $derived(Object.keys(options) as Value[]);

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const index = indexAfterKey(event.key, values.indexOf(value), values.length, { sideways: true });
    if (index === null) return;
    event.preventDefault();
    (event.currentTarget.parentElement?.children[index] as HTMLElement).focus();
    value = values[index];
  }
</script>

<div role={role === 'tab' ? 'tablist' : 'radiogroup'} aria-label={label} class:underlined={isUnderlined}>
  {#each values as option (option)}
    {@const isChosen = option === value}
    <button
      {role}
      class:chosen={isChosen}
      aria-selected={role === 'tab' ? isChosen : undefined}
      aria-checked={role === 'radio' ? isChosen : undefined}
      tabindex={isChosen ? 0 : -1}
      onclick={() => (value = option)}
      {onkeydown}
    >
      {options[option]}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    max-width: 100%;
    padding: 3px;
    border-radius: 10px;
    background: var(--sunken);
  }

  button {
    flex: 0 1 auto;
    height: calc(var(--control) - 5px);
    padding: 0 var(--s3);
    border: 0;
    border-radius: 7px;
    background: none;
    color: var(--muted);
  }

  div button:hover:enabled {
    background: none;
    color: var(--text);
  }

  div button[role='tab'].chosen:enabled {
    background: var(--raised);
    box-shadow: 0 1px 2px #0002;
    color: var(--text);
  }

  div [role='radio']:enabled {
    height: calc(var(--control) - 2px);
    padding: 0 calc(var(--inset) + 1px);
    font-size: var(--body);
  }

  div button[role='radio'].chosen:enabled {
    background: var(--accent);
    color: var(--on-accent);
    outline-offset: 2px;
  }

  .underlined {
    align-self: stretch;
    padding: 0;
    background: none;
  }

  .underlined [role='tab']:enabled {
    height: auto;
    min-height: var(--control);
    padding: 0 var(--inset);
    border-radius: 0;
    font-size: var(--body);
    outline-offset: -4px;
  }

  .underlined button[role='tab'].chosen:enabled {
    background: none;
    box-shadow: inset 0 -2px var(--accent);
  }

  @media (pointer: coarse) {
    div {
      padding: 0;
    }

    div button:enabled {
      min-height: var(--control);
      border-radius: 10px;
    }
  }

  @media (width < 520px) {
    div:not(.underlined) [role='tab']:enabled {
      padding: 0 9px;
    }
  }
</style>
