import { openStore } from '../../store/open-store.js';
import type { Store } from '../../store/store.js';
import type { RouterSource } from './router-source.js';

/**
 * One visit to one path, with a store of its own.
 *
 * Routers change the URL and render the new page at different moments, in either order. A page
 * follows the URL only while the URL is on its path. Before that it has the query that the router
 * gave it, and afterwards the last that it saw, so no page ever reads or writes another's query.
 */
export interface Page {
  readonly path: string;
  readonly store: Store;
  /** Called when the page is committed, by which time every router has changed the URL. */
  attach(): void;
}

export const withoutSlash = (path: string): string => path.replace(/\/$/, '');

export function openPage(source: RouterSource, path: string, search: string): Page {
  // Taken from the source, as the router's own path may lack a base path or a locale.
  let ownPath: string | undefined;
  const isCurrent = (): boolean => ownPath !== undefined && ownPath === withoutSlash(source.path());

  return {
    path,
    attach: () => void (ownPath ??= withoutSlash(source.path())),
    store: openStore({
      read: () => (isCurrent() ? (search = source.read()) : search),
      write(next, options) {
        if (isCurrent()) source.write(next, options);
        else search = next;
      },
      subscribe: source.subscribe,
      delay: () => (isCurrent() && source.delay?.()) || 0,
    }),
  };
}
