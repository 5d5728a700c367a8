<script lang="ts">
  import type { Detail, Field, Use } from '../../../shared/foreign/description';
  import { formatCount } from '../../../shared/units';
  import { shortestOf, tintOf } from '../../theme/tints';

  let {
    detail,
    isLit,
    point,
  }: { detail: Detail & { kind: 'fields' }; isLit: (uses: Use[]) => boolean; point: (uses: Use[]) => void } =
    $props();

  const ROLE_NAMES: Record<Field['role'], string> = {
    header: 'Header',
    tree: 'Tree',
    code: 'Codes',
    end: 'End mark',
    padding: 'Padding',
    fault: 'Fault',
  };
  const shortest = $derived(
    shortestOf(detail.fields.flatMap(({ role, bits }) => (role === 'code' ? { code: bits } : []))),
  );
  const starts = $derived.by(() => {
    let offset = detail.offset;
    return detail.fields.map(({ bits }) => (offset += bits.length) - bits.length);
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<ul
  aria-label="Bits by field"
  tabindex="0"
  onpointerleave={() => point([])}
  {@attach (list) => list.querySelector('.fault')?.scrollIntoView({ block: 'center' })}
>
  {#each detail.fields as { bits, role, label, uses }, at (at)}
    {#if role !== detail.fields[at - 1]?.role}<li class="role">
        {ROLE_NAMES[role]} <span class="muted">at bit {formatCount(starts[at])}</span>
      </li>{/if}
    <li
      class={['field', role, (role === 'code' || role === 'end') && tintOf(bits.length, shortest)]}
      class:lit={isLit(uses)}
      title="Bit {formatCount(starts[at])}"
      onpointerenter={() => point(uses)}
    >
      <span class="mono">{bits}</span>
      <bdi>{label}</bdi>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-content: start;
    gap: var(--s1);
    padding: 0 var(--inset) var(--s2);
    overflow-y: auto;
    contain: strict;
    outline-offset: -2px;
    font-size: var(--small);
  }

  .role {
    align-self: center;
    padding: 0 var(--s1);
    font-weight: 600;
  }

  .role span {
    font-weight: 400;
  }

  .field {
    display: grid;
    justify-items: center;
    padding: 1px 5px;
    border-radius: 4px;
    background: var(--tint);
    color: var(--ink);
    line-height: 1.3;
    overflow-wrap: anywhere;
  }

  .fault,
  .fault bdi {
    background: var(--bad-soft);
    color: var(--bad);
  }

  .lit,
  .lit bdi {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
