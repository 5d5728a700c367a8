<script lang="ts" module>
  export interface MenuItem {
    label: string;
    hint?: string;
    /** The heading that it stands under. */
    group?: string;
    run: () => void;
  }
</script>

<script lang="ts">
  import { ChevronDown } from '@lucide/svelte';
  import type { Component } from 'svelte';
  import { indexAfterKey } from './keys';

  interface Props {
    label: string;
    /** What the button shows, where its place says the rest. */
    shortLabel?: string;
    icon?: Component;
    items: MenuItem[];
    disabled?: boolean;
    /** Its groups may stand in two columns. */
    isWide?: boolean;
  }

  let { label, shortLabel, icon: Icon, items, disabled = false, isWide = false }: Props = $props();
  const groups = $derived([...Map.groupBy(items, ({ group }) => group)]);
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

<button
  class="quiet"
  aria-label={shortLabel === undefined ? undefined : label}
  aria-haspopup="menu"
  popovertarget={id}
  style:anchor-name="--{id}"
  {disabled}
>
  {#if Icon}<Icon />{/if}
  {shortLabel ?? label}
  {#if shortLabel !== ''}<ChevronDown />{/if}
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
  <div class:wide={isWide}>
    {#each groups as [group, members] (group)}
      <div role="group" aria-label={group}>
        {#if group}<p class="muted" aria-hidden="true">{group}</p>{/if}
        {#each members as item, place (place)}
          {@const index = items.indexOf(item)}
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
    {/each}
  </div>
</div>

<style>
  [popover] {
    inset: anchor(bottom) anchor(right) auto auto;
    position-try-fallbacks: flip-block, --below-at-right-edge, --at-right-edge;
    max-width: calc(100vw - var(--s4));
    max-height: calc(100vh - 56px);
    margin: var(--s1) 0;
    padding: var(--s1);
    border: 1px solid var(--border);
    border-radius: var(--card-radius);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }

  /* Without anchors, it opens in the middle of the window. */
  @supports not (anchor-name: --a) {
    [popover] {
      inset: 0;
      margin: auto;
    }
  }

  @position-try --below-at-right-edge {
    inset: anchor(bottom) var(--s2) auto auto;
  }

  @position-try --at-right-edge {
    inset: auto var(--s2) 0 auto;
  }

  @media (width >= 860px) {
    .wide {
      width: 780px;
      columns: 2;
    }
  }

  [role='group'] {
    break-inside: avoid;
  }

  p {
    padding: 6px 9px 0;
    font-size: var(--tiny);
    font-weight: 600;
  }

  [role='menuitem'] {
    display: flex;
    justify-content: space-between;
    gap: 0 var(--s5);
    flex-wrap: wrap;
    width: 100%;
    height: auto;
    min-height: max(28px, var(--control) - 4px);
  }

  [role='menuitem'] span {
    font-weight: 400;
  }

  @media (pointer: coarse) {
    [role='menuitem'] {
      min-height: var(--control);
    }
  }
</style>
