/** A warning for a link that nobody else could open. Empty for any other link. */
export const linkAdvice = (link: string): string =>
  link.startsWith('file:')
    ? 'It opens only on this computer, since this page is a file here. To send links, put the page on a website.'
    : '';
