<!-- Says which length each tint stands for. It needs a container around it, and hides where that is narrow. -->
<script lang="ts">
  import type { CodeView } from '../../shared/views/code-view';
  import { shortestOf, TINT_COUNT, tintOf } from '../theme/tints';

  let { code }: { code: CodeView } = $props();

  const shortest = $derived(shortestOf(code.rows));
  const last = $derived(shortest + TINT_COUNT - 1);
  const lengths = $derived(
    [...new Set(code.rows.map(({ code }) => Math.min(code.length, last)))].sort((a, b) => a - b),
  );
  const hasLonger = $derived(code.rows.some(({ code }) => code.length > last));
</script>

<p class:many={lengths.length > 3} title="The colour of a symbol shows the length of its code">
  <span class="word">Length</span>
  {#each lengths as length (length)}
    <span class="chip {tintOf(length, shortest)}">{length}{length === last && hasLonger ? '+' : ''}</span>
  {/each}
</p>

<style>
  p {
    display: flex;
    align-items: center;
    gap: 3px;
    margin-right: var(--s2);
    color: var(--muted);
    font-size: var(--tiny);
  }

  .word {
    margin-right: 3px;
  }

  @container (width < 450px) {
    .word {
      display: none;
    }
  }

  @container (width < 400px) {
    p {
      display: none;
    }
  }

  @container (width < 530px) {
    .many {
      display: none;
    }
  }
</style>
