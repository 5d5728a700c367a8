<script lang="ts">
  import { Text } from '@codemirror/state';
  import { Copy } from '@lucide/svelte';
  import { inputOf, isInputAsTyped, type Box, type TextDocument } from '../../shared/document/document';
  import { tableKindOf } from '../../shared/document/rows';
  import { refuseLength } from '../../shared/textbook/limits';
  import { bitSpans, textSpans } from '../../shared/views/message-map';
  import { ask } from '../app/bridge';
  import { notices } from '../app/notices.svelte';
  import { plainBits } from '../editor/box-editor';
  import Editor from '../editor/Editor.svelte';
  import type { Marks } from '../editor/marks';
  import Fault from '../ui/Fault.svelte';
  import { BOX_WORDS, describeFault } from './box-words';
  import type { TextSession } from './text-session.svelte';

  let { session, box }: { session: TextSession; box: Box } = $props();

  let frame: HTMLElement;
  let editor: Editor;
  /** Why the last edit was not made. */
  let refusal: { reason: string; applies: () => boolean } | null = $state.raw(null);
  const { live } = $derived(session);
  const { direction, typed } = $derived(session.document);
  const words = $derived(BOX_WORDS[box]);
  const isInput = $derived(inputOf(session.document) === box);
  const isAsTyped = $derived(isInput && isInputAsTyped(session.document));
  const title = $derived(
    box === 'message' ? 'Text' : session.options.hex ? 'Hex' : session.options.radix > 2 ? 'Digits' : 'Bits',
  );
  const shown = $derived(live.shown?.document.direction === direction ? live.shown : null);
  const fault = $derived(shown && describeFault(shown.document, shown.view));

  const text = $derived.by((): Text | null => {
    const { forBoxes, failure } = live;
    if (isAsTyped) return session.document[box];
    if (failure) return isInput ? session.document[box] : Text.empty;
    // An input that was worked out for an earlier document must not be there to be edited.
    const fits = isInput
      ? forBoxes?.document === session.document
      : forBoxes?.document.direction === direction;
    return fits ? forBoxes!.texts![box] : null;
  });

  const marks = $derived.by((): Pick<Marks, 'spans' | 'fault'> | null => {
    const { forBoxes, failure } = live;
    if (failure) return { spans: null, fault: null };
    if (!forBoxes?.view.boxes || forBoxes.texts?.[box] !== text || !text) return null;
    const { rows, boxes, fault: place } = forBoxes.view;
    const isHex = session.options.hex;
    return {
      spans: (from, to) =>
        box === 'message'
          ? textSpans(boxes.map, rows, text, from, to)
          : isHex
            ? []
            : bitSpans(boxes.map, rows, text, from, to),
      fault: isInput && describeFault(forBoxes.document, forBoxes.view)?.isMistake ? place : null,
    };
  });

  const remark = $derived.by(() => {
    if (isInput) return !isAsTyped && typed[box] === 'nothing' && text?.length !== 0 ? words.following : '';
    if (live.shown !== live.forBoxes && !shown?.view.boxes) return 'Updating…';
    return shown?.view.fault ? `${words.result} so far` : words.result;
  });
  const canTake = $derived(
    isInput && typed[box] !== 'nothing' && session.document[box === 'bits' ? 'message' : 'bits'].length > 0,
  );

  const mayMeanWords = $derived(
    !session.options.words &&
      session.options.block === 1 &&
      shown?.view.rows.some(({ symbol, isEnd }) => !isEnd && /^\p{L}{2}/u.test(symbol)),
  );

  /** While nothing has the focus, a paste goes into the input, and takes the place of a sample. */
  function onkeydown({ key, ctrlKey, metaKey, target }: KeyboardEvent): void {
    if (
      key !== 'v' ||
      !(ctrlKey || metaKey) ||
      target !== document.body ||
      !isInput ||
      !frame.checkVisibility()
    )
      return;
    const { length } = session.document[box];
    editor.select(typed[box] === 'sample' ? 0 : length, length);
  }

  // Switching direction while typing moves the caret to the new input.
  $effect(() => {
    if (isInput && document.activeElement?.closest('.cm-editor')) editor.focus();
  });

  let beforeEdit: TextDocument;
  function onedit(edited: Text, stretch: number): void {
    beforeEdit = session.document;
    session.act({ kind: 'type', box, text: edited, stretch });
  }

  function allows(length: number): boolean {
    const reason = refuseLength(direction, length);
    refusal = reason === null ? null : { reason, applies: session.whileUnchanged() };
    return reason === null;
  }

  async function copy(): Promise<void> {
    await live.settled(session.document);
    const contents = text?.toString() ?? '';
    await ask('app:copy', { text: box === 'bits' ? plainBits(contents) : contents });
    notices.tell(`Copied the ${title.toLowerCase()}`);
  }
</script>

<svelte:window {onkeydown} />

<section bind:this={frame} class="card" class:result={!isInput} aria-label="{words.label} box">
  <div class="bar">
    <h2>{title}</h2>
    <span class="muted clipped">{remark}</span>
    <span class="push"></span>
    {#if canTake}
      <button class="quiet link" onclick={() => notices.watch(session.takeResult(box))}>{words.take}</button>
    {/if}
    <button
      class="quiet"
      aria-label="Copy the {words.label.toLowerCase()}"
      disabled={text?.length === 0}
      onclick={() => notices.watch(copy())}
    >
      <Copy /> <span class="word">Copy</span>
    </button>
  </div>
  <div class="room">
    <Editor
      bind:this={editor}
      label={words.label}
      holdsBits={box === 'bits'}
      hint={isInput ? words.inputHint : words.outputHint}
      isEditable={isInput}
      {text}
      {marks}
      {allows}
      {onedit}
      onpasted={(pasted, rest) => notices.watch(session.importer.offerIfTable(box, pasted, rest, beforeEdit))}
      highlight={session.highlight}
    />
  </div>
  {#if isInput && refusal?.applies()}
    <Fault message="{refusal.reason} Files takes any size: drop the file on this window." />
  {:else if isInput && session.importer.offered?.applies()}
    {@const { kind, take } = session.importer.offered}
    <Fault message="This looks like a list of {kind}, but it is being read as the {box}." isMistake={false}>
      <button class="quiet show" onclick={take}>Use as {kind}</button>
    </Fault>
  {:else if isInput && fault}
    {@const place = shown?.view.fault}
    <Fault message={fault.message} isMistake={fault.isMistake}>
      {#if place?.kind === 'missing-symbol' && mayMeanWords}
        <button
          class="quiet show"
          onclick={() => session.act({ kind: 'choose-options', options: { words: true } })}
        >
          Read as words
        </button>
      {:else if place?.kind === 'missing-symbol' && tableKindOf(session.document)}
        <button
          class="quiet show"
          title="Adds a row for each symbol of the text that the table lacks"
          onclick={() => session.act({ kind: 'add-missing-symbols' })}
        >
          Add rows
        </button>
      {/if}
      {#if place && fault.isMistake}
        <button class="quiet show" onclick={() => editor.select(place.from, place.to)}>Show</button>
      {/if}
    </Fault>
  {/if}
</section>

<style>
  section {
    flex: 1 0 auto;
    border-color: var(--line);
  }

  section:has(:global(.cm-focused)) {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }

  .result {
    border-color: var(--border);
  }

  .bar {
    flex-wrap: nowrap;
    container-type: inline-size;
  }

  @container (width < 240px) {
    .word {
      display: none;
    }
  }

  .room {
    display: flex;
    flex: 1 0 34px;
    flex-direction: column;
  }

  @media (width < 820px) {
    .room {
      flex-basis: 74px;
    }
  }

  .show {
    height: 24px;
    text-decoration: underline;
  }
</style>
