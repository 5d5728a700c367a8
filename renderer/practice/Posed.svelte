<!-- A question's words, and the table that it gives. -->
<script lang="ts">
  import type { Question } from '../../shared/practice/question';
  import { givenTable, promptOf } from '../../shared/practice/wording';

  let { question, hasTable = true }: { question: Question; hasTable?: boolean } = $props();

  const COLUMNS_THAT_FIT = 9;
  const table = $derived(hasTable ? givenTable(question) : []);
</script>

<h2 class="title">{promptOf(question)}</h2>
{#if table.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a wide table scrolls, so the keyboard must reach it) -->
  <div role="group" aria-label="The table" tabindex={table[0].length > COLUMNS_THAT_FIT ? 0 : undefined}>
    <table aria-label="Given">
      <tbody>
        {#each table as [heading, ...cells] (heading)}
          <tr>
            <th scope="row">{heading}</th>
            {#each cells as cell, column (column)}<td class="mono">{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  div {
    flex: none;
    overflow-x: auto;
  }

  h2 {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  table {
    border-collapse: collapse;
    font-size: 14px;
  }

  th,
  td {
    padding: 6px var(--s3);
    border: 1px solid var(--border);
    text-align: center;
  }

  th {
    color: var(--muted);
    font-weight: 400;
    text-align: left;
  }

  @media (width < 620px) {
    th,
    td {
      padding: var(--s1);
      font-size: var(--small);
    }
  }
</style>
