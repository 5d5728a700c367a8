/**
 * While `isOpen`, the browser's Back calls `close` instead of leaving the page, and with it the results in memory.
 * Call it while a component starts.
 */
export function closeOnBack(isOpen: () => boolean, close: () => void): void {
  const wantsEntry = $derived(isOpen());
  $effect(() => {
    if (!wantsEntry) return undefined;
    let hasEntry = true;
    const onBack = (): void => {
      hasEntry = false;
      close();
    };
    history.pushState(null, '');
    addEventListener('popstate', onBack);
    return () => {
      removeEventListener('popstate', onBack);
      if (hasEntry) history.back();
    };
  });
}
