<script lang="ts" module>
  export interface MenuItem {
    label: string;
    hint?: string;
    run: () => void;
  }
</script>

<script lang="ts">
  import { ChevronDown } from '@lucide/svelte';
  import type { Component } from 'svelte';
  import { indexAfterKey } from './keys';

  let {
    label,
    icon: Icon,
    items,
    disabled = false,
  }: { label: string; icon: Component; items: MenuItem[]; disabled?: boolean } = $props();
  const id = $props.id();
  let menu: HTMLElement;

  const focusItem = (index: number): void => menu.querySelectorAll('button')[index].focus();

  function onkeydown(event: KeyboardEvent, from: number): void {
    const index = indexAfterKey(event.key, from, items.length);
    if (event.key === 'Tab') menu.hidePopover();
    if (index === null) return;
    event.preventDefault();
    focusItem(index);
  }

  function choose(item: MenuItem): void {
    menu.hidePopover();
    item.run();
  }
</script>

<button class="quiet" aria-haspopup="menu" popovertarget={id} style:anchor-name="--{id}" {disabled}>
  <Icon />
  {label}
  <ChevronDown />
</button>
<div
  bind:this={menu}
  {id}
  popover
  role="menu"
  aria-label={label}
  style:position-anchor="--{id}"
  ontoggle={(event) => event.newState === 'open' && focusItem(0)}
>
  {#each items as item, index (item.label)}
    <button
      class="quiet"
      role="menuitem"
      tabindex={index === 0 ? 0 : -1}
      onclick={() => choose(item)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {item.label}
      {#if item.hint}<span class="muted">{item.hint}</span>{/if}
    </button>
  {/each}
</div>

<style>
  [popover] {
    inset: anchor(bottom) anchor(right) auto auto;
    position-try-fallbacks: flip-block, --at-right-edge;
    max-width: calc(100vw - var(--s4));
    max-height: calc(100vh - 56px);
    margin: var(--s1) 0;
    padding: var(--s1);
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }

  @position-try --at-right-edge {
    inset: auto var(--s2) 0 auto;
  }

  [role='menuitem'] {
    display: flex;
    justify-content: space-between;
    gap: var(--s5);
    width: 100%;
  }
</style>
