<script lang="ts">
  import type { TextView } from '../../shared/views/text-view';
  import { summarise } from './summary-words';

  let { view }: { view: TextView | null } = $props();

  const { subject, headline, aside, tone, lines } = $derived(summarise(view));
</script>

<section aria-label="Summary">
  <p class="headline" class:idle={tone === 'idle'}>
    <span>
      {#if subject}<span class="subject">{subject}</span>{/if}
      {headline}
    </span>
    <span class:saving={tone === 'saving'}>{aside}</span>
  </p>
  {#each lines as line (line)}<p class="muted">{line}</p>{/each}
</section>

<style>
  section {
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

  .subject {
    color: var(--muted);
    font-size: 13px;
    font-weight: 500;
  }

  .saving {
    color: var(--accent);
  }

  .idle {
    color: var(--muted);
  }
</style>
