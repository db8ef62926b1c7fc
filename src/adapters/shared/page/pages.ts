import { changesOf } from '../../../query/query.js';
import { all } from '../../../runtime/callbacks.js';
import { retainIn, type Retained } from '../../../sources/retained.js';
import { onScreenMayChange, showStore } from '../../../sources/on-screen.js';
import { PLAIN_WRITE } from '../../../store/options.js';
import type { PendingWrite } from '../../../store/pending-write.js';
import { createStore, type Store } from '../../../store/store.js';
import type { Subscription } from '../../../tracking/subscription.js';
import { openPage, type Page } from './page.js';
import { plainPath, samePath } from './path.js';
import type { RouterSource } from '../sync/router-source.js';

/** A router's pages, one of which is on screen. */
export interface Pages {
  /** The page for a location that is rendering. Each attempt to render that gets the same page. */
  pageAt(path: string, search: string): Page;
  /** The page that the app keeps on screen behind a modal, after the router has left it. */
  pageBehind(path: string, search: string): Page;
  /** React has committed this page. The first call also connects to the router. */
  show(page: Page): void;
  close(): void;
}

export function createPages(
  source: RouterSource,
  retained: Retained,
  subscriptions = new Set<Subscription>(),
): Pages {
  const urlStore = createStore(source);
  const retainedKeys = (): string[] => [...retained.lists].flat();
  // Puts the retained keys in a new entry at once, so that no page reads it without them. The
  // `leaving` option keeps the write from starting a navigation inside the router's own.
  function amend(search: string): void {
    unloaded = [...changesOf(source.read(), search).keys()];
    source.write(search, { ...PLAIN_WRITE, leaving: true });
    loadIfNeeded();
  }
  // Retained keys that the router's last load lacked. Only the next page's hooks may show that it
  // needs them.
  let unloaded: string[] = [];

  function loadIfNeeded(): void {
    if (!unloaded.some((key) => retained.loaded.has(key))) return;
    unloaded = [];
    source.reload();
  }

  let disconnect: (() => void) | undefined;
  let shown: { page: Page; hide: () => void } | undefined;
  let behind: Page | undefined;
  let next: { page: Page; url: string } | undefined;
  // The paths that the URL has had since the last page was shown. `prefix` is what the URL has in
  // front of the router's own paths, such as a base path.
  let passed = { paths: new Set<string>(), prefix: '' };

  /**
   * The URL's path for a page that commits. The URL has been there by now, but may have moved on
   * already.
   */
  function takePathOf(page: Page): string {
    const rendered = plainPath(page.path);
    const path = passed.paths.has(passed.prefix + rendered)
      ? passed.prefix + rendered
      : source.path();
    const prefix = path.endsWith(rendered)
      ? path.slice(0, path.length - rendered.length)
      : passed.prefix;
    // Later pages may have been passed too, and be on their way to the screen.
    const paths = [...passed.paths];
    passed = { paths: new Set(paths.slice(paths.indexOf(path) + 1)), prefix };
    return path;
  }

  function onSourceEvent(): void {
    passed.paths.delete(source.path());
    passed.paths.add(source.path());
    onScreenMayChange();
  }

  const pending = (): PendingWrite[] => [
    ...(shown?.page.store.pending.values() ?? []),
    ...urlStore.pending.values(),
  ];

  return {
    pageAt(path, search) {
      if (shown && samePath(shown.page.path, path)) return shown.page;
      const url = path + search;
      if (next?.url !== url)
        next = { url, page: openPage(source, subscriptions, path, source.foreseePage(search)) };
      return next.page;
    },
    pageBehind(path, search) {
      behind = [shown?.page, behind].find((page) => page && samePath(page.path, path));
      // After a reload, it has never been shown.
      behind ??= openPage(source, subscriptions, path, search);
      return behind;
    },
    show(page) {
      disconnect ??= all(
        source.connect({ retained: retainedKeys, pending }),
        source.subscribe(onSourceEvent),
        retainIn(urlStore, retainedKeys, amend),
      );
      if (shown?.page === page) return;
      shown?.hide();
      if (behind && samePath(behind.path, page.path)) behind = undefined;
      // For `queryStore`. From the moment that the page is left, the URL's own store stands in.
      const storeOf = (): Store => (page.isCurrent() ? page.store : urlStore);
      shown = {
        page,
        hide: all(page.attach(takePathOf(page)), showStore(storeOf, source.isInBrowser())),
      };
      next = undefined;
      loadIfNeeded();
      unloaded = [];
    },
    close() {
      all(shown?.hide, disconnect)();
      shown = undefined;
      disconnect = undefined;
    },
  };
}
