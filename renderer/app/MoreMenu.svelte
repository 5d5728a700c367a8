<!-- For a host that has no menu bar of its own. -->
<script lang="ts">
  import { THEMES, type Answer, type Payload } from '../../shared/app/contract';
  import { exerciseOf } from '../../shared/document/document';
  import { exerciseCodeOf } from '../../shared/practice/question';
  import { copyText } from '../export/exporting';
  import MenuButton, { type MenuItem } from '../ui/MenuButton.svelte';
  import { ask } from './bridge';
  import { linkAdvice } from './links';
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

  function onScreen(): [what: string, Payload<'page:link'>] {
    const { page, practice, marking } = workbench;
    if (page === 'practice' && practice && !marking) {
      const { isAtHomework, homework } = practice.progress;
      if (isAtHomework)
        return ['this assignment, without your answers', { assignment: homework[0].assignment }];
      if (practice.question.id) return ['this exercise', { code: exerciseCodeOf(practice.question.id) }];
    }
    return ['your work in Text', { exercise: exerciseOf(workbench.text.document) }];
  }

  async function copyLink(): Promise<void> {
    const [what, linked] = onScreen();
    const link = await ask('page:link', linked);
    await copyText(`a link to ${what}`, link);
    if (linkAdvice(link)) notices.remark(`Copied a link to ${what}. ${linkAdvice(link)}`);
  }

  const items: MenuItem[] = $derived([
    { label: 'New', hint: 'Clears Text', run: () => workbench.run('new') },
    ...(workbench.page === 'practice'
      ? [{ label: 'Open', hint: 'An assignment', run: () => workbench.run('open') }]
      : []),
    { label: 'Undo', run: () => workbench.run('undo') },
    { label: 'Redo', run: () => workbench.run('redo') },
    { label: 'Copy link', hint: 'To send your work', run: () => notices.watch(copyLink()) },
    {
      label: 'Save as an exercise',
      hint: 'Message, tables and options',
      run: () => workbench.run('save-exercise'),
    },
    { label: 'Look inside a file', run: () => workbench.run('look-inside') },
    { label: 'Help', run: () => workbench.run('help') },
    ...others.slice(0, MOST_OTHERS).map(({ key, title, time, isOnlyRead }) => ({
      group: 'Your other work',
      label: title.trim() || 'Without a message',
      hint: isOnlyRead
        ? 'From a link'
        : new Date(time).toLocaleString([], { dateStyle: 'short', timeStyle: 'short' }),
      run: () => notices.watch(ask('page:go-to-work', { key })),
    })),
    ...THEMES.map((theme) => ({
      group: 'Theme',
      label: THEME_NAMES[theme],
      run: () => notices.watch(ask('page:theme', { theme })),
    })),
  ]);
</script>

<svelte:window onfocus={refresh} />
<MenuButton label="More" {items} />
