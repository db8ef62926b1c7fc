import { all } from '../../runtime/callbacks.js';
import { retainIn } from '../../sources/retained.js';
import { onScreenMayChange, showStore } from '../../sources/screen.js';
import { PLAIN_WRITE } from '../../store/options.js';
import type { SourceWriteOptions } from '../../store/source.js';
import { createStore, type Store } from '../../store/store.js';
import { openPage, type Page } from './page.js';
import { samePath } from './path.js';
import type { RouterSource } from './router-source.js';

/** A router's pages, one of which is on screen. */
export interface Pages {
  /** The page for a location that is rendering. Each attempt to render that gets the same page. */
  pageAt(path: string, search: string): Page;
  /** React has committed this page. The first call also connects to the router. */
  show(page: Page): void;
  close(): void;
}

export function createPages(source: RouterSource, retained: Set<readonly string[]>): Pages {
  const urlStore = createStore(source);
  const retainedKeys = (): string[] => [...retained].flat();
  // Puts the retained keys in a new entry at once, so that no page reads it without them. The
  // `leaving` option keeps the write from starting a navigation inside the router's own.
  function amend(search: string): void {
    source.write(search, { ...PLAIN_WRITE, leaving: true });
  }
  let disconnect: (() => void) | undefined;
  let shown: { page: Page; hide: () => void } | undefined;
  let next: { page: Page; url: string } | undefined;
  const pending = (): SourceWriteOptions[] =>
    [...(shown?.page.store.pending ?? []), ...urlStore.pending].map(([, write]) => write.options);

  return {
    pageAt(path, search) {
      if (shown && samePath(shown.page.path, path)) return shown.page;
      const url = path + search;
      if (next?.url !== url)
        next = { url, page: openPage(source, path, source.foreseePage(search)) };
      return next.page;
    },
    show(page) {
      disconnect ??= all(
        source.connect({ retained: retainedKeys, pending }),
        source.subscribe(onScreenMayChange),
        retainIn(urlStore, retainedKeys, amend),
      );
      if (shown?.page === page) return;
      shown?.hide();
      // For `queryStore`. From the moment that the page is left, the URL's own store stands in.
      const storeOf = (): Store => (page.isCurrent() ? page.store : urlStore);
      shown = { page, hide: all(page.attach(), showStore(storeOf, source.isInBrowser())) };
      next = undefined;
    },
    close() {
      all(shown?.hide, disconnect)();
      shown = undefined;
      disconnect = undefined;
    },
  };
}
