<script lang="ts">
  import { formatBits } from '../../shared/foreign/wording';
  import { indexAfterKey } from '../ui/keys';
  import { VirtualRows } from '../ui/virtual-rows.svelte';
  import type { Look } from './look.svelte';

  let { look }: { look: Look } = $props();

  const ROW_HEIGHT = 44;
  const id = $props.id();
  const virtualRows = new VirtualRows(() => look.parts.length, ROW_HEIGHT);

  function onkeydown(event: KeyboardEvent): void {
    const index = indexAfterKey(event.key, look.index ?? 0, look.parts.length);
    if (index === null) return;
    event.preventDefault();
    look.choose(index);
    virtualRows.reveal(index);
  }
</script>

<section class="card" style:--parts={look.parts.length}>
  <div
    role="listbox"
    aria-label="Blocks and scans"
    aria-activedescendant={virtualRows.indexes.includes(look.index ?? -1) ? `${id}-${look.index}` : undefined}
    tabindex="0"
    {onkeydown}
    {@attach virtualRows.attach}
  >
    <div role="presentation" style:padding="{virtualRows.spaceAbove}px 0 {virtualRows.spaceBelow}px">
      {#each virtualRows.indexes as index (index)}
        {@const { title, within, summary, bits } = look.parts[index]}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the list takes the keys) -->
        <div
          role="option"
          id="{id}-{index}"
          aria-selected={index === look.index}
          aria-posinset={index + 1}
          aria-setsize={look.parts.length}
          style:height="{ROW_HEIGHT}px"
          onclick={() => look.choose(index)}
        >
          <b class="clipped" title={within}>
            <bdi>{within ?? title}</bdi>
          </b>
          <span class="muted">{formatBits(bits, 8 * (look.view?.size ?? 0))}</span>
          <span class="muted clipped summary" title={summary}>{within ? `${title}. ` : ''}{summary}</span>
        </div>
      {/each}
    </div>
  </div>
</section>

<style>
  section {
    flex: 1 0 0;
  }

  @media (width < 820px) {
    section {
      flex: none;
      height: calc(min(var(--parts), 3.5) * 44px + 2px);
    }
  }

  [role='listbox'] {
    flex: 1;
    overflow-y: auto;
    overflow-anchor: none;
    contain: strict;
    outline-offset: -2px;
  }

  [role='option'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: center;
    align-items: baseline;
    gap: 0 var(--s2);
    padding: 0 var(--inset);
    font-size: var(--small);
    border-bottom: 1px solid var(--border);
    cursor: pointer;
  }

  [aria-selected='true'] {
    background: var(--accent-soft);
  }

  b {
    font-weight: 600;
  }

  .summary {
    grid-column: 1 / -1;
  }
</style>
