<!-- A code as a tree where its labels fit, and otherwise as a map. -->
<script lang="ts">
  import type { CodeView } from '../../shared/views/code-view';
  import type { Highlight } from '../table/highlight.svelte';
  import CodeMap from './CodeMap.svelte';
  import type { PictureChoice } from './picture-choice.svelte';
  import TreeView from './TreeView.svelte';

  let {
    code,
    highlight,
    choice,
    introduction,
  }: { code: CodeView; highlight: Highlight; choice: PictureChoice; introduction?: string } = $props();
</script>

<div bind:clientWidth={choice.width} bind:clientHeight={choice.height}>
  {#if choice.shownFor(code) === 'map'}
    <CodeMap {code} {highlight} {introduction} />
  {:else if choice.width > 0}
    {#if introduction}<p class="muted">{introduction}</p>{/if}
    <TreeView {code} {highlight} />
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  p {
    padding: 2px var(--inset) 0;
  }
</style>
