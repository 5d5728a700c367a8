<script lang="ts">
  import { SAVING_NOTE } from '../../shared/textbook/statistics-text';
  import { formatBytes, formatCount, formatSaving, plural } from '../../shared/units';
  import type { TextView } from '../../shared/views/text-view';

  let { view }: { view: TextView | null } = $props();
</script>

<section aria-label="Summary">
  {#if view?.problem}
    <p class="headline idle">Stopped after {plural(view.stats.symbols, 'symbol')}</p>
    <p class="muted">Sizes appear once the whole message can be read.</p>
  {:else if view && view.stats.symbols > 0}
    {@const { originalBits, encodedBits, averageLength, entropy } = view.stats}
    <p class="headline">
      <span>{formatCount(originalBits)} → {plural(encodedBits, 'bit')}</span>
      <span class:saving={encodedBits < originalBits}>{formatSaving(originalBits, encodedBits, 1)}</span>
    </p>
    <p class="muted">{averageLength?.toFixed(2)} bits a symbol on average, entropy {entropy?.toFixed(2)}.</p>
    <p class="muted">{SAVING_NOTE}. As a .huf file: {formatBytes(view.hufBytes ?? 0)}.</p>
  {:else}
    <p class="headline idle">0 → 0 bits</p>
    <p class="muted">Sizes appear once there is a message.</p>
  {/if}
</section>

<style>
  section {
    flex: none;
    min-height: 62px;
    padding: 0 var(--s1);
  }

  .headline {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 var(--s3);
    font-size: 18px;
    font-weight: 600;
  }

  .saving {
    color: var(--accent);
  }

  .idle {
    color: var(--muted);
  }
</style>
