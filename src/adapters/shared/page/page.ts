import { diagnose } from '../../../diagnostics/stream.js';
import { changesOf, replay } from '../../../query/query.js';
import type { SourceFormat } from '../../../schema/format.js';
import type { Loads } from '../../../store/loads.js';
import type { QuerySource, SourceWriteOptions } from '../../../store/source.js';
import { createStore, type Store } from '../../../store/store.js';
import { withEach, type Writes } from '../../../store/write.js';
import type { Subscription, ShownPage } from '../../../tracking/subscription.js';
import type { RouterSource } from '../sync/router-source.js';

/**
 * One visit to one path, with a store of its own.
 *
 * Routers change the URL and render the new page at different moments, in either order. A page
 * follows the URL from its first commit until the router leaves it. Before that it has the query
 * that the router gave it, and afterwards the last that it saw, so no page ever reads or writes
 * another's query.
 */
export interface Page extends ShownPage {
  readonly path: string;
  readonly store: Store;
  isCurrent(): boolean;
  /** Called when the page is committed, with its path in the source's spelling. */
  attach(ownPath: string): () => void;
  /** Keeps this page on screen under another, with its own query and that page's later changes. */
  stayBehind(front: Page): void;
}

/** The source of a page's store. */
export interface PageSource extends QuerySource, Partial<Pick<RouterSource, 'isWrittenOver'>> {
  /** Whether the router has gone on to another path. */
  isLeft?(): boolean;
  loads?: Loads;
  format?: SourceFormat;
}

/** Whether a store is that of a page which the router has left. */
export const isLeft = ({ source }: Store): boolean => !!(source as PageSource).isLeft?.();

export function openPage(
  source: RouterSource,
  subscriptions: Set<Subscription>,
  path: string,
  search: string,
): Page {
  // The page's path and those that the app has renamed it to, in the source's spelling, which may
  // differ from the router's. Empty until the page is attached.
  const paths = new Set<string>();
  // Writes made while the page first rendered. They land once it is attached.
  const earlyWrites: Writes[] = [];
  let front: { page: Page; search: string } | undefined;

  const isCurrent = (): boolean => paths.size > 0 && paths.has(source.path());

  function read(): string {
    if (isCurrent()) search = source.read();
    else if (front?.page.isCurrent() && front.search !== source.read()) {
      search = replay(search, front.search, source.read());
      front.search = source.read();
    }
    return search;
  }

  function write(next: string, options: SourceWriteOptions): void {
    if (isCurrent()) return source.write(next, options);
    if (front?.page.isCurrent()) source.write(replay(source.read(), search, next), options);
    else if (!paths.size) {
      earlyWrites.push(withEach(changesOf(search, next), { options }));
    } else if (import.meta.env.DEV) {
      const keys = [...changesOf(search, next).keys()];
      diagnose('dropped', { keys, cause: `the router has left its page, ${path}`, isFault: true });
    }
    search = next;
  }

  const ownSource: PageSource = {
    isLeft: () => paths.size > 0 && !isCurrent(),
    read,
    write,
    isRevisit: source.isRevisit,
    isWrittenOver: source.isWrittenOver,
    loads: source.loads,
    format: (source as PageSource).format,
    subscribe: (listener) =>
      source.subscribe((event) => {
        if (paths.size) listener(event);
      }),
    delay: () => (isCurrent() || front?.page.isCurrent() ? source.delay!() : 0),
  };
  const store = createStore(ownSource);

  return {
    path,
    store,
    subscriptions,
    isCurrent,
    stayBehind(page) {
      if (front?.page !== page) front = { page, search: source.read() };
    },
    attach(ownPath) {
      if (!paths.size) paths.add(ownPath);
      earlyWrites.splice(0).forEach(store.writeNow);
      return source.onRename((oldPath) => {
        if (paths.has(oldPath)) paths.add(source.path());
      });
    },
  };
}
