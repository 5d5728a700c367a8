<script lang="ts">
  import { ALGORITHMS } from '../../shared/textbook/algorithms/algorithms';
  import { algorithmsFor, hasSides, optionsOffered, type OptionName } from '../../shared/textbook/applicable';
  import { LIMITS } from '../../shared/textbook/limits';
  import type { CodeOptions } from '../../shared/textbook/options';
  import { clamp } from '../ui/clamp';
  import { describeOptions, TIES } from './option-words';
  import type { TextSession } from './text-session.svelte';

  let { session }: { session: TextSession } = $props();

  const { options } = $derived(session);
  const { source, weights, arrangement } = $derived(session.document);
  const offered = $derived.by(() => {
    const hasZeros = weights.rows.some(({ weight }) => /^\s*[0.,]+\s*%?\s*$/.test(weight));
    return new Set([...optionsOffered(source, options)].filter((name) => name !== 'dropZeros' || hasZeros));
  });
  const flipCount = $derived(session.live.shown?.view.flipCount ?? null);
  const zeroSide = $derived(hasSides(options) ? arrangement.zeroSide : 'left');
  const numbers = (from: number, to: number): [number, string][] =>
    Array.from({ length: to - from + 1 }, (_, at) => [from + at, String(from + at)]);
  const choose = (name: OptionName, value: CodeOptions[OptionName]): void =>
    session.act({ kind: 'choose-options', options: { [name]: value } });
  const setMaxLength = (length: number | null): void =>
    choose('maxLength', length === null ? null : clamp(Math.round(length), 1, LIMITS.codeLength));
</script>

{#snippet choice(
  name: OptionName,
  label: string,
  values: [CodeOptions[OptionName], string][],
  title?: string,
)}
  {#if offered.has(name)}
    <label {title}>
      {label}
      <select aria-label={label} bind:value={() => options[name], (value) => choose(name, value)}>
        {#each values as [value, text] (value)}<option {value}>{text}</option>{/each}
      </select>
    </label>
  {/if}
{/snippet}

{#snippet tick(name: OptionName, label: string, title?: string)}
  {#if offered.has(name)}
    <label {title}>
      <input type="checkbox" bind:checked={() => options[name] === true, (value) => choose(name, value)} />
      {label}
    </label>
  {/if}
{/snippet}

<details ontoggle={({ currentTarget }) => currentTarget.scrollIntoView({ block: 'nearest' })}>
  <summary class="clipped">
    Options <span class="muted">{describeOptions(options, offered, zeroSide, flipCount ?? 0)}</span>
  </summary>
  <div>
    {@render choice(
      'algorithm',
      'Algorithm',
      algorithmsFor(source).map((name) => [name, ALGORITHMS[name].title]),
    )}
    {@render choice('escape', 'New symbols', [
      ['utf8', 'In UTF-8'],
      ['letters', 'As a to z'],
    ])}
    {@render choice('radix', 'Digits', numbers(2, LIMITS.radix), 'How many digits codes are written with')}
    {@render choice(
      'ties',
      'Ties',
      Object.entries(TIES).map(([rule, [name]]) => [rule as CodeOptions['ties'], name]),
      TIES[options.ties][1],
    )}
    {#if offered.has('maxLength')}
      <label>
        Maximum length
        <input
          type="number"
          data-in-document
          min="1"
          max={LIMITS.codeLength}
          placeholder="none"
          bind:value={() => options.maxLength, setMaxLength}
        />
      </label>
    {/if}
    {#if offered.has('ties')}<p class="muted rule">{TIES[options.ties][1]}</p>{/if}
    {@render choice(
      'block',
      'Block size',
      numbers(1, LIMITS.blockSize),
      'How many symbols are coded at a time',
    )}
    {#if hasSides(options)}
      <label>
        0 is the
        <select
          aria-label="Side of 0"
          bind:value={() => zeroSide, (side) => session.act({ kind: 'choose-zero-side', zeroSide: side })}
        >
          <option value="left">left branch</option>
          <option value="right">right branch</option>
        </select>
      </label>
    {/if}
    {@render tick('swap', 'Mirror the tree', 'Swaps 0 and 1 in every code')}
    {@render tick('canonical', 'Canonical codes')}
    {@render tick('dropZeros', 'Leave out zeros')}
    {@render tick('words', 'Words as symbols')}
    {@render tick('eof', 'End symbol')}
    {@render tick('hex', 'Bytes in hex')}
    {@render choice('bitOrder', 'Bit order', [
      ['msb', 'High first'],
      ['lsb', 'Low first'],
    ])}
    {@render choice('pad', 'Padding', numbers(0, 1))}
    {#if flipCount !== null}
      <p class="muted">
        To match a book, click a node of the tree and flip its branches.
        {#if flipCount > 0}
          <button class="quiet link" onclick={() => session.act({ kind: 'undo-flips' })}>
            Flip all back
          </button>
        {/if}
      </p>
    {/if}
  </div>
</details>

<style>
  details {
    flex: none;
    padding: 0 var(--s1);
  }

  summary {
    padding: 3px 0;
    border-radius: 4px;
    font-weight: 600;
    cursor: pointer;
  }

  summary span {
    margin-left: var(--s1);
    font-weight: 400;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    gap: 6px var(--s4);
    padding: var(--s1) 0;
  }

  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  p {
    width: 100%;
  }

  @media (height < 860px) {
    .rule {
      display: none;
    }
  }

  input[type='number'] {
    width: 68px;
    padding-right: 0;
  }

  input[type='checkbox'] {
    margin: 0;
  }
</style>
