/** What the sender of a link should know, or nothing. */
export const linkAdvice = (link: string): string =>
  link.startsWith('file:')
    ? 'It opens only on this computer, since this page is a file here. To send links, put the page on a website.'
    : '';
