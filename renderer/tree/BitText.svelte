<script lang="ts">
  import type { BitLabel } from './bit-labels';

  let { label, isLit = false }: { label: BitLabel; isLit?: boolean } = $props();
</script>

<!-- The patch keeps an edge from striking the bit out. -->
<ellipse rx={label.size * 0.4} ry={label.size * 0.5} />
<text class="bit" class:lit={isLit} font-size={label.size}>{label.bit}</text>

<style>
  ellipse {
    fill: var(--surface);
  }

  text {
    fill: var(--muted);
    font-family: var(--mono);
    text-anchor: middle;
    dominant-baseline: central;
    user-select: none;
  }

  .lit {
    fill: var(--accent);
    font-weight: 700;
  }
</style>
