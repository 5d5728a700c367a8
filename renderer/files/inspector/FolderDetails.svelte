<!-- What a folder's two ways do, or what could not go into one. -->
<script lang="ts">
  import type { JobRow } from '../../../shared/app/files/requests';
  import { formatCount, plural } from '../../../shared/units';

  let { job }: { job: JobRow } = $props();

  const { state } = $derived(job);
</script>

<div class="card {state.kind}">
  {#if state.kind === 'done' && state.tree}
    {@const { omissions, omitted } = state.tree}
    <h3>Not kept</h3>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <ul aria-label="Not kept" tabindex="0">
      {#each omissions as { path, reason }, index (index)}
        <li><span class="mono">{path}</span> <span class="muted">{reason}</span></li>
      {/each}
      {#if omitted > omissions.length}<li class="muted">
          and {formatCount(omitted - omissions.length)} more
        </li>{/if}
    </ul>
  {:else if state.kind === 'folder'}
    <p>
      <b>Into one file</b> makes {job.name}.tar.huf. It keeps hidden files, empty folders, links and times,
      and dropping it here brings the folder back.
      {#if state.omitted > 0}{plural(state.omitted, 'item')} cannot go in, being unreadable, a pipe or a device.{/if}
    </p>
    {#if state.plain > 0}
      {@const others = state.files - state.plain}
      <p>
        <b>Each file</b> makes {plural(state.plain, 'separate .huf file')}.
        {#if others > 0}It skips {plural(others, 'item')} that {others === 1 ? 'is' : 'are'} hidden, a link or a
          .huf already.{/if}
      </p>
    {/if}
    <p>The method <b>Smallest</b> is slower, and often makes text half as large as <b>Fastest</b> does.</p>
  {/if}
</div>

<style>
  .card {
    flex: none;
    gap: var(--s2);
    padding: var(--gap) var(--inset);
    overflow-wrap: anywhere;
  }

  .done {
    flex: 0 0 140px;
  }

  p {
    color: var(--muted);
  }

  b {
    color: var(--text);
    font-weight: 600;
  }

  ul {
    flex: 1;
    overflow-y: auto;
    contain: strict;
    font-size: var(--small);
  }

  li {
    display: flex;
    justify-content: space-between;
    gap: var(--s3);
    padding: 2px 0;
  }

  li span:last-child {
    flex: none;
    max-width: 55%;
    text-align: right;
  }
</style>
