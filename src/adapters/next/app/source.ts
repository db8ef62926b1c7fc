import { replay, sameQuery } from '../../../query/query.js';
import { inSearch } from '../../../sources/browser/history-source.js';
import { historyWatcher } from '../../../sources/browser/history-watcher.js';
import { browserEntry, withoutSlash } from '../../shared/entry.js';
import { all } from '../../shared/intercept.js';
import { routerSource, type RouterSource } from '../../shared/router-source.js';
import { appRouter, type AppContext } from './router.js';

/** A location as Next's hooks give it, without the base path. */
export interface Rendered {
  path: string;
  search: string;
}

export interface AppSource extends RouterSource {
  /** Next is rendering this location, and will change the URL when it commits. */
  onRender(location: Rendered): void;
}

/** @param committed The location on screen. */
export function appSource(context: AppContext, committed: () => Rendered): AppSource {
  const router = appRouter(context);
  let rendered = committed();
  const pathname = withoutSlash(location.pathname);
  const basePath = pathname.slice(0, pathname.length - withoutSlash(rendered.path).length);
  // The query that Next is bringing to this page. Hooks show it, so that no commit is behind Next's.
  let preview: string | undefined;

  const isInUrl = ({ path, search }: Rendered): boolean =>
    withoutSlash(location.pathname) === basePath + withoutSlash(path) &&
    sameQuery(location.search, search);

  const source = routerSource(
    browserEntry({
      ...inSearch,
      state: (): unknown => history.state,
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
    connect: (retained) =>
      all(
        historyWatcher().subscribe((event) => {
          if (event !== 'flush' && event !== 'leave') preview = undefined;
        }),
        source.connect(retained),
      ),
  };
}
