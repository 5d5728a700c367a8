<script lang="ts">
  import { LIMITS } from '../../shared/textbook/limits';
  import { DEFAULT_OPTIONS, type CodeOptions, type TieRule } from '../../shared/textbook/options';
  import { clamp } from '../ui/keys';
  import type { TextSession } from './text-session.svelte';

  let { session }: { session: TextSession } = $props();

  const TIES: Record<TieRule, [name: string, rule: string]> = {
    'leaves-first': ['Leaves first', 'Equal weights: leaves before merged nodes, and leaves by code point.'],
    'first-seen': [
      'First seen',
      'Equal weights: leaves before merged nodes, and leaves in the order of the input.',
    ],
    'min-variance': [
      'Minimum variance',
      "Sayood's list: a merged node goes above its equals, and the upper of two gets 0.",
    ],
    'max-variance': [
      'Maximum variance',
      "Sayood's list: a merged node goes below its equals, and the upper of two gets 0.",
    ],
  };

  const options = $derived(session.options);
  const isBuilt = $derived(session.source !== 'swing' && session.source !== 'lengths');
  const hasZeros = $derived(
    session.source === 'weights' &&
      session.grids.weights.rows.some(({ weight }) => /^\s*[0.,]+\s*%?\s*$/.test(weight)),
  );
  const changes = $derived(
    [
      isBuilt && options.ties !== DEFAULT_OPTIONS.ties && TIES[options.ties][0].toLowerCase(),
      options.swap && '0 and 1 swapped',
      options.canonical && 'canonical',
      hasZeros && options.dropZeros && 'zeros left out',
      isBuilt && options.maxLength !== null && `at most ${options.maxLength} bits`,
    ].filter(Boolean),
  );

  function choose(change: Partial<CodeOptions>): void {
    session.options = { ...options, ...change };
  }

  function setMaxLength(length: number | null): void {
    choose({ maxLength: length === null ? null : clamp(Math.round(length), 1, LIMITS.codeLength) });
  }
</script>

<details ontoggle={(event) => event.currentTarget.scrollIntoView({ block: 'nearest' })}>
  <summary>
    Options <span class="muted">{changes.join(', ') || 'ties, 0 and 1, canonical, maximum length'}</span>
  </summary>
  <div>
    <label title={TIES[options.ties][1]}>
      Ties
      <select bind:value={() => options.ties, (ties) => choose({ ties })} disabled={!isBuilt}>
        {#each Object.entries(TIES) as [rule, [name]] (rule)}<option value={rule}>{name}</option>{/each}
      </select>
    </label>
    <label>
      Maximum length
      <input
        type="number"
        min="1"
        max={LIMITS.codeLength}
        placeholder="none"
        disabled={!isBuilt}
        bind:value={() => options.maxLength, setMaxLength}
      />
    </label>
    {#if isBuilt}<p class="muted">{TIES[options.ties][1]}</p>{/if}
    <label>
      <input type="checkbox" bind:checked={() => options.swap, (swap) => choose({ swap })} /> Swap 0 and 1
    </label>
    <label>
      <input type="checkbox" bind:checked={() => options.canonical, (canonical) => choose({ canonical })} /> Canonical
      codes
    </label>
    {#if hasZeros}
      <label>
        <input type="checkbox" bind:checked={() => options.dropZeros, (dropZeros) => choose({ dropZeros })} /> Leave
        out zeros
      </label>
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
    gap: var(--s2) var(--s4);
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

  @media (height < 740px) {
    p {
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
