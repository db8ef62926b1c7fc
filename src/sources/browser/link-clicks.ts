import { hasHistory } from './browser-store.js';

export const currentPath = (): string | undefined => (hasHistory() ? location.pathname : undefined);

/** Reports each click on a link that takes this tab to another query of this site. */
export function watchLinkClicks(listener: (search: string, path: string) => void): () => void {
  function onClick({ target, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    const link = (target as Element).closest?.<HTMLAnchorElement>('a[href]');
    const isThisSite = link?.origin === location.origin && link.getAttribute('href')![0] !== '#';
    if (!isThisSite || ctrlKey || metaKey || shiftKey) return;
    if (link.search !== location.search) listener(link.search, link.pathname);
  }
  if (!hasHistory()) return () => {};
  window.addEventListener('click', onClick, true);
  return () => window.removeEventListener('click', onClick, true);
}
