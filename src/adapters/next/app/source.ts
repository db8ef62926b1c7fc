import { applyChanges, parseQuery, sameQuery, type Query } from '../../../query/query.js';
import { cached } from '../../../runtime/cached.js';
import { all } from '../../../runtime/callbacks.js';
import { inSearch } from '../../../sources/browser/history-source.js';
import { historyWatcher } from '../../../sources/browser/history-watcher.js';
import type { Store } from '../../../store/store.js';
import { isLeft } from '../../shared/page/page.js';
import { browserEntry, type Address } from '../../shared/sync/entry.js';
import { plainPath } from '../../shared/page/path.js';
import { routerSource, type RouterSource } from '../../shared/sync/router-source.js';
import { markedState, rememberState } from './entry-state.js';
import { appRouter, type AppContext } from './router.js';
import { watchStaleEntries, withStaleMark } from './stale-entries.js';

export interface AppSource extends RouterSource {
  /** Next is rendering this location, and will change the URL when it commits. */
  onRender(location: Address): void;
  /** The query that a page's store will have at this location, if Next is bringing it another. */
  queryAhead(location: Address, store: Store): Query | undefined;
}

/** What the URL's path has in front of this one, if it ends with it. */
function baseOf(path: string): string | undefined {
  const [whole, end] = [plainPath(location.pathname), plainPath(path)];
  return whole.endsWith(end) ? whole.slice(0, whole.length - end.length) : undefined;
}

/** @param committed The location on screen as Next's hooks give it, without the base path. */
export function appSource(context: AppContext, committed: () => Address): AppSource {
  const router = appRouter(context);
  let rendered = committed();
  // What the URL has in front of Next's paths, unless the app had renamed the path when we looked.
  let basePath: string | undefined;

  const isInUrl = ({ path, search }: Address): boolean => {
    const before = baseOf(path);
    return (
      before !== undefined && before === (basePath ?? before) && sameQuery(location.search, search)
    );
  };

  // True while a write that needs a load is made. Marking the entry as stale in the same call saves
  // another.
  let isWritingLoad = false;

  const source: RouterSource = routerSource(
    browserEntry({
      ...inSearch,
      state: () => withStaleMark(markedState(), isWritingLoad || source.owesLoad()),
      // Next makes its calls as it commits, and gives the app's own calls the same state.
      isRouterCall: () => isInUrl(rendered) || isInUrl(committed()),
    }),
    router,
  );

  // All hooks of a render get the same one.
  const foreseenAt = cached(({ search }: Address) =>
    cached((now: Query) => {
      const foreseen = source.foresee(search);
      return sameQuery(foreseen, source.read()) ? null : parseQuery(foreseen, now);
    }),
  );

  return {
    ...source,
    write(search, options) {
      // A link is about to leave the entry, and the load may not even start.
      const isLeftUnloaded = options.leaving && source.hasPendingLoad();
      isWritingLoad = !options.shallow || isLeftUnloaded;
      try {
        source.write(search, options);
      } finally {
        isWritingLoad = false;
      }
    },
    onRender(next) {
      rendered = next;
    },
    queryAhead(next, store) {
      const { path, search } = committed();
      if (next.path !== path || next.search === search || !router.isHeadingFor(next.search)) return;
      const foreseen = isLeft(store) ? null : foreseenAt(next)(store.read());
      return foreseen ? applyChanges(foreseen, store.pending) : undefined;
    },
    connect(pages) {
      // Next has changed the URL by now. While it rendered, that was still the last page's.
      basePath = baseOf(committed().path);
      rememberState();
      return all(
        historyWatcher().subscribe(rememberState),
        source.connect(pages),
        watchStaleEntries(source, router.onStaleEntry),
      );
    },
  };
}
