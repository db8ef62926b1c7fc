import { linkOf } from '../../runtime/current-event.js';
import { hasHistory } from '../../sources/browser/browser-store.js';

export const currentPath = (): string | undefined =>
  hasHistory() ? globalThis.location.pathname : undefined;

/** Reports each click on a link that takes this tab to another query of this site. */
export function watchLinkClicks(listener: (search: string, path: string) => void): () => void {
  function onClick(event: MouseEvent): void {
    const { location } = globalThis;
    const link = linkOf(event);
    const isThisSite = link?.origin === location.origin && link.getAttribute('href')![0] !== '#';
    if (!isThisSite || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (link.search !== location.search) listener(link.search, link.pathname);
  }
  if (!hasHistory()) return () => {};
  addEventListener('click', onClick, true);
  return () => removeEventListener('click', onClick, true);
}
