<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import { helpKeys, helpTopics } from './help-topics';

  let { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Short manual" {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div role="group" aria-label="Topics" tabindex="0">
    {#each Object.entries(helpTopics()) as [title, text] (title)}
      <section>
        <h3>{title}</h3>
        <p>{text}</p>
      </section>
    {/each}
    <dl>
      {#each Object.entries(helpKeys()) as [keys, meaning] (keys)}
        <dt class="mono">{keys}</dt>
        <dd>{meaning}</dd>
      {/each}
    </dl>
  </div>
</Dialog>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
    gap: var(--s4) var(--s5);
    padding: var(--s4);
    overflow-y: auto;
    outline-offset: -4px;
  }

  p,
  dd {
    color: var(--muted);
  }

  dl {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: auto 1fr;
    gap: 2px var(--s4);
    padding-top: var(--s3);
    border-top: 1px solid var(--border);
  }
</style>
