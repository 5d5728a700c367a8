<script lang="ts">
  import { formatBytes, formatCount, plural } from '../../shared/units';
  import { isActive, type JobRow } from '../../shared/app/files/requests';
  import type { FileList } from './file-list.svelte';
  import Inspector from './Inspector.svelte';
  import { actionsInInspector } from './job-actions';
  import { describeJob } from './job-words';

  let { list, job }: { list: FileList; job: JobRow } = $props();

  const { state } = $derived(job);
</script>

{#snippet names(title: string, lines: [name: string, detail: string][], count: number)}
  <h3>{title}</h3>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <ul aria-label={title} tabindex="0">
    {#each lines as [name, detail], index (index)}<li>
        <span class="mono">{name}</span> <span class="muted">{detail}</span>
      </li>{/each}
    {#if count > lines.length}<li class="muted">and {formatCount(count - lines.length)} more</li>{/if}
  </ul>
{/snippet}

<div class="bar name">
  <h2 class="clipped" title={job.name}>{job.name}</h2>
  <span class="push"></span>
  {#each actionsInInspector(job) as { label, run } (label)}
    <button class="quiet" onclick={() => list.watch(run(), job)}>{label}</button>
  {/each}
</div>
{#if state.kind === 'archive' && !state.fault}
  {@render names(
    'What it holds',
    state.first.map(({ path, size, linksTo }) => [
      path,
      linksTo === undefined ? (size === null ? '' : formatBytes(size)) : `links to ${linksTo}`,
    ]),
    state.files + state.folders,
  )}
{:else if state.kind === 'done' && state.tree?.omitted}
  {@render names(
    'Not kept',
    state.tree.omissions.map(({ path, reason }) => [path, reason]),
    state.tree.omitted,
  )}
{:else if state.kind === 'done' && !state.note}
  {#key `${job.id} ${state.outputSize}`}<Inspector
      id={job.id}
      original={state.tree ? 'As a .tar' : 'Original'}
    />{/key}
{:else if state.kind === 'folder'}
  <div class="empty">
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
    <p>The method <b>Smallest</b> is slower, and often makes text half as large as <b>Huffman</b> does.</p>
  </div>
{:else}
  <p class="empty">{isActive(job) ? 'Its code table appears when it is done.' : describeJob(job)}</p>
{/if}

<style>
  .name {
    flex-wrap: nowrap;
  }

  .name button {
    flex: none;
  }

  .empty {
    gap: var(--s2);
  }

  h3 {
    padding: var(--s1) var(--s3);
  }

  ul {
    flex: 1;
    min-height: 120px;
    padding: 0 var(--s3) var(--s2);
    overflow-y: auto;
    contain: strict;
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
