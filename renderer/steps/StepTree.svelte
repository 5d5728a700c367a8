<script lang="ts">
  import { pathOf } from '../../shared/textbook/code/code-tree';
  import type { Picture } from '../../shared/textbook/steps/steps';
  import { exactWeights } from '../../shared/textbook/symbols/weights';
  import { viewCode, type CodeView } from '../../shared/views/code-view';
  import { Highlight } from '../table/highlight.svelte';
  import TreeView from '../tree/TreeView.svelte';

  let {
    picture,
    code,
    highlight,
  }: { picture: Picture & { kind: 'tree' }; code: CodeView; highlight: Highlight } = $props();

  const own = $derived(picture.own);
  // A tree that is still growing numbers its rows differently from the table, so it has its own highlight.
  const ownHighlight = new Highlight();
  const shown = $derived.by((): CodeView => {
    if (!own) return code;
    const { symbols, codes, weights, spare, tags, marked = [] } = own;
    const spelled = {
      symbols,
      codes,
      radix: code.tree.radix,
      zeroSide: code.tree.zeroSide,
      placeholders: spare && [spare.path],
      placeholderName: spare?.name,
    };
    const view = viewCode(
      spelled,
      { ...exactWeights(weights), isPercent: code.rows[0].writtenWeight !== code.rows[0].weight },
      [],
    );
    const nodeAt = (path: string): number => pathOf(view.tree, path)[path.length];
    const tagged = Object.fromEntries([...(tags ?? [])].map(([path, tag]) => [nodeAt(path), tag]));
    return { ...view, tags: tagged, marked: marked.map(nodeAt) };
  });
</script>

<TreeView code={shown} highlight={own ? ownHighlight : highlight} trail={picture.trail} />
