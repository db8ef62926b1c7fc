import { replay, sameQuery } from '../../../query/query.js';
import { all } from '../../../runtime/callbacks.js';
import { inSearch } from '../../../sources/browser/history-source.js';
import { historyWatcher } from '../../../sources/browser/history-watcher.js';
import { browserEntry, type Address } from '../../shared/entry.js';
import { plainPath } from '../../shared/path.js';
import { routerSource, type RouterSource } from '../../shared/router-source.js';
import { markedState, rememberState } from './entry-state.js';
import { appRouter, type AppContext } from './router.js';

export interface AppSource extends RouterSource {
  /** Next is rendering this location, and will change the URL when it commits. */
  onRender(location: Address): void;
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
  // The query that Next is bringing to this page. Hooks show it, so that no commit is behind Next's.
  let preview: string | undefined;

  const isInUrl = ({ path, search }: Address): boolean => {
    const before = baseOf(path);
    return (
      before !== undefined && before === (basePath ?? before) && sameQuery(location.search, search)
    );
  };

  const source = routerSource(
    browserEntry({
      ...inSearch,
      state: markedState,
      // Next makes its calls as it commits, and gives the app's own calls the same state.
      isRouterCall: () => isInUrl(rendered) || isInUrl(committed()),
    }),
    router,
  );

  return {
    ...source,
    read: () => preview ?? source.read(),
    write(search, options) {
      const shown = preview;
      source.write(shown === undefined ? search : replay(source.read(), shown, search), options);
      if (shown !== undefined) preview = search;
    },
    onRender(next) {
      const { path, search } = committed();
      const isNew = next.path !== rendered.path || next.search !== rendered.search;
      rendered = next;
      if (next.path !== path || next.search === search || !router.isHeadingFor(next.search)) return;
      if (!isNew && preview !== undefined) return;
      const foreseen = source.foresee(next.search);
      preview = sameQuery(foreseen, source.read()) ? undefined : foreseen;
    },
    connect(pages) {
      // Next has changed the URL by now. While it rendered, that was still the last page's.
      basePath = baseOf(committed().path);
      rememberState();
      return all(
        historyWatcher().subscribe((event) => {
          rememberState();
          if (event !== 'flush' && event !== 'leave') preview = undefined;
        }),
        source.connect(pages),
      );
    },
  };
}
