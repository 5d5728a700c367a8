<script lang="ts">
  import { Copy } from '@lucide/svelte';
  import { bitRuns, textRuns } from '../../shared/views/message-map';
  import { ask } from '../app/bridge';
  import { notices } from '../app/notices.svelte';
  import Editor from '../editor/Editor.svelte';
  import type { Marks } from '../editor/marks';
  import { plainBits } from '../editor/text-box.svelte';
  import Fault from '../ui/Fault.svelte';
  import type { TextSession } from './text-session.svelte';

  let { session, label }: { session: TextSession; label: 'Text' | 'Bits' } = $props();

  const isInput = $derived(session.input.options.label === label);
  const box = $derived(isInput ? session.input : session.outputs[session.direction]);
  const shown = $derived(
    session.live.shown?.request.direction === session.direction ? session.live.shown : null,
  );
  const title = $derived(
    label === 'Text'
      ? label
      : session.optionsInForce.hex
        ? 'Hex'
        : session.optionsInForce.radix > 2
          ? 'Digits'
          : label,
  );
  const problem = $derived(shown?.view.problem ?? null);
  const isUndecodable = $derived(session.direction === 'decode' && shown?.view.findings?.[0].holds === false);

  const marks = $derived.by((): Pick<Marks, 'runs' | 'problem'> | null => {
    const { complete, failure } = session.live;
    if (failure) return { runs: null, problem: null };
    const fits = complete?.request.direction === session.direction && (!isInput || complete.doc === box.doc);
    if (!fits || !complete.view.output) return null;
    const { rows, output, problem } = complete.view;
    const { hex } = complete.request.options;
    const bits = isInput ? complete.request.input : output.text;
    return {
      runs: (from, to) =>
        label === 'Text'
          ? textRuns(output.map, rows, from, to)
          : hex
            ? []
            : bitRuns(output.map, rows, bits, from, to),
      problem: isInput ? problem : null,
    };
  });

  const remark = $derived.by(() => {
    if (isInput) return '';
    if (session.live.shown !== session.live.complete && !shown?.view.output) return 'Updating…';
    if (problem) return session.direction === 'encode' ? 'Encoded so far' : 'Decoded so far';
    return session.direction === 'encode' ? 'Encoded' : 'Decoded';
  });

  async function copy(): Promise<void> {
    await session.live.settled();
    await ask('app:copy', { text: label === 'Bits' ? plainBits(box.text) : box.text });
    notices.tell(`Copied the ${title.toLowerCase()}`);
  }
</script>

<section class="card" class:result={!isInput} aria-label="{label} box">
  <div class="bar">
    <h2>{title}</h2>
    <span class="muted clipped">{remark}</span>
    <button
      class="quiet push"
      aria-label="Copy the {label.toLowerCase()}"
      disabled={box.doc.length === 0}
      onclick={() => notices.watch(copy())}
    >
      <Copy /> <span class="word">Copy</span>
    </button>
  </div>
  <div class="room"><Editor {box} {marks} highlight={session.highlight} /></div>
  {#if isInput && box.refusal}
    <Fault message="{box.refusal} Files takes any size: drop the file on this window." />
  {:else if isInput && problem}
    <Fault message={problem.message}>
      <button class="quiet show" onclick={() => box.select(problem.from, problem.to)}>Show</button>
    </Fault>
  {:else if isInput && isUndecodable}
    <Fault message="This decoder needs prefix-free codes." />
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
