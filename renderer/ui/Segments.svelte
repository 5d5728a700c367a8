<script lang="ts" generics="Value extends string">
  import { indexAfterKey } from './keys';

  interface Props {
    role: 'tab' | 'radio';
    label: string;
    options: Record<Value, string>;
    value: Value;
  }

  let { role, label, options, value = $bindable() }: Props = $props();
  const values = $derived(Object.keys(options) as Value[]);

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const index = indexAfterKey(event.key, values.indexOf(value), values.length, { sideways: true });
    if (index === null) return;
    event.preventDefault();
    value = values[index];
    (event.currentTarget.parentElement?.children[index] as HTMLElement).focus();
  }
</script>

<div role={role === 'tab' ? 'tablist' : 'radiogroup'} aria-label={label}>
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
    padding: 2px;
    border-radius: 8px;
    background: var(--sunken);
  }

  [role='radiogroup'] {
    background: var(--border);
  }

  div button,
  div button:hover:enabled {
    height: 26px;
    padding: 0 var(--s3);
    border: 0;
    background: none;
    font-weight: 500;
  }

  [role='tab'] {
    color: var(--muted);
  }

  div [role='tab'].chosen:enabled {
    background: var(--raised);
    box-shadow: 0 1px 2px #0003;
    color: var(--text);
  }

  div [role='radio'].chosen:enabled {
    background: var(--accent);
    color: var(--on-accent);
    outline-offset: 2px;
  }
</style>
