<!-- For a host that has no menu bar of its own. -->
<script lang="ts">
  import { THEMES, type Answer } from '../../shared/app/contract';
  import { exerciseOf } from '../../shared/document/document';
  import { codeOf } from '../../shared/practice/question';
  import { copyText } from '../export/exporting';
  import MenuButton, { type MenuItem } from '../ui/MenuButton.svelte';
  import { ask } from './bridge';
  import { notices } from './notices.svelte';
  import type { Workbench } from './workbench.svelte';

  let { workbench }: { workbench: Workbench } = $props();

  const THEME_NAMES = { system: 'As the system', light: 'Light', dark: 'Dark' };
  const MOST_OTHERS = 12;
  let others: Answer<'page:other-work'> = $state.raw([]);
  const refresh = (): void =>
    void ask('page:other-work').then(
      (found) => (others = found),
      () => undefined,
    );
  refresh();

  async function copyLink(): Promise<void> {
    const id = workbench.page === 'practice' ? workbench.practice?.question.id : null;
    const link = await ask(
      'page:link',
      id ? { code: codeOf(id) } : { exercise: exerciseOf(workbench.text.document) },
    );
    await copyText(id ? 'a link to this exercise' : 'a link to your work in Text', link);
    if (link.startsWith('file:'))
      notices.remark(
        'Copied the link. It has the address of this file, so for others, put their own copy’s address before the #.',
      );
  }

  const items: MenuItem[] = $derived([
    { label: 'New', hint: 'Clears Text', run: () => workbench.run('new') },
    { label: 'Undo', run: () => workbench.run('undo') },
    { label: 'Redo', run: () => workbench.run('redo') },
    { label: 'Copy link', hint: 'To send your work', run: () => notices.watch(copyLink()) },
    { label: 'Save exercise', hint: 'All of Text, as a file', run: () => workbench.run('save-exercise') },
    { label: 'Look inside a file', run: () => workbench.run('look-inside') },
    { label: 'Help', run: () => workbench.run('help') },
    ...THEMES.map((theme) => ({
      group: 'Theme',
      label: THEME_NAMES[theme],
      run: () => notices.watch(ask('page:theme', { theme })),
    })),
    ...others.slice(0, MOST_OTHERS).map(({ key, title, time }) => ({
      group: 'Your other work',
      label: title.trim() || 'Without a message',
      hint: new Date(time).toLocaleString([], { dateStyle: 'short', timeStyle: 'short' }),
      run: () => notices.watch(ask('page:go-to-work', { key })),
    })),
  ]);
</script>

<svelte:window onfocus={refresh} />
<MenuButton label="More" {items} />
