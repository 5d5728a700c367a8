<script lang="ts">
  import type { Component } from 'svelte';

  let {
    icon: Icon,
    label,
    onclick,
    disabled = false,
  }: { icon: Component; label: string; onclick: () => void; disabled?: boolean } = $props();
</script>

<button class="quiet" aria-label={label} title={label} {disabled} onclick={() => onclick()}><Icon /></button>

<style>
  button {
    width: var(--control);
    padding: 0;
  }
</style>
