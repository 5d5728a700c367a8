<script lang="ts">
  import type { TextView } from '../../../shared/views/text-view';
  import { summarise } from './summary-words';

  let { view, onworking }: { view: TextView | null; onworking: () => void } = $props();

  const { subject, headline, saving, isIdle, lines } = $derived(summarise(view));
</script>

<section aria-label="Summary">
  <p class="headline" class:idle={isIdle}>
    <span>
      {#if subject === 'message'}<span class="subject">Message</span>{/if}
      {headline}
    </span>
    {#if saving}
      <span class:saving={saving.isGain}>
        {saving.amount} <span class="baseline">{saving.baseline}</span>
      </span>
    {/if}
  </p>
  {#each lines as line, index (line)}
    <p class="muted">
      {line}
      {#if index === 0 && subject === 'code' && view?.working}
        <button class="quiet link" onclick={onworking}>Show the working</button>
      {/if}
    </p>
  {/each}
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
    font-size: 17px;
    font-weight: 600;
  }

  p button.link {
    height: auto;
  }

  .subject,
  .baseline {
    color: var(--muted);
    font-size: var(--small);
    font-weight: 500;
  }

  .saving {
    color: var(--accent);
  }

  .idle {
    color: var(--muted);
  }
</style>
