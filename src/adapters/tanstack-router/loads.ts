import type { AnyRoute, AnyRouteMatch, AnyRouter } from '@tanstack/react-router';
import { changesOf, filterMap, sameQuery } from '../../query/query.js';
import { all } from '../../runtime/callbacks.js';
import type { TanStackHistory } from './history.js';

/** An entry keeps the keys that were loaded, as Back must still load them after a reload. */
interface LoadedState {
  __loadedKeys?: string[];
}

/**
 * The router runs a loader again only for a key in its `loaderDeps`. `shallow: false` runs the others
 * too, so their data must also follow when Back or a link changes such a key.
 */
export interface TanStackLoads {
  /** Notes the keys that a write changes. For a load, it returns what the entry's state must keep. */
  note(keys: string[], isShallow: boolean): LoadedState | undefined;
  /** Runs the loaders of the current entry. */
  load(): Promise<void>;
  /** The current entry is being left before its load has started. */
  skip(): void;
  isLoading(): boolean;
  connect(onChange: () => void): () => void;
}

type LoadOption = 'loader' | 'loaderDeps' | 'beforeLoad' | 'shouldReload';

export function tanStackLoads(
  router: AnyRouter,
  history: TanStackHistory,
  isOwnCall: () => boolean,
): TanStackLoads {
  const { entries } = history;
  const loadedKeys = new Set<string>();
  // The keys that shallow writes have changed since the last load.
  const shallowKeys = new Set<string>();
  // The matches whose data is for another query, though the router cannot know that.
  const outdated = new Set<string>();
  // For a match without `loaderDeps` that has left the screen: the query that its cached data is for,
  // or none if that was outdated.
  const cachedFor = new Map<string, string | undefined>();
  // Whether Back or a link has changed the query on this page, and the router may be loading for that.
  let isNavigating = false;
  // Whether the URL has gone to another path, which the router has yet to show.
  let isAway = false;
  let running = 0;
  let last = entries.location;
  let onChange = (): void => {};

  const optionsOf = ({ routeId }: AnyRouteMatch): Partial<Record<LoadOption, unknown>> =>
    (router.routesById as Record<string, AnyRoute>)[routeId as string]!.options;

  const shown = (): AnyRouteMatch[] => router.state.matches;

  const matchesHere = (): AnyRouteMatch[] => router.matchRoutes(history.location());

  function invalidate(ids: Set<string>): Promise<void> {
    ids.forEach((id) => outdated.delete(id));
    running++;
    return router.invalidate({ sync: true, filter: ({ id }) => ids.has(id) }).finally(() => {
      running--;
      onChange();
    });
  }

  const withoutDeps = (matches: AnyRouteMatch[]): string[] =>
    matches.flatMap((match) => {
      const { loader, loaderDeps } = optionsOf(match);
      return loader && !loaderDeps ? match.id : [];
    });

  const markOutdated = (): void => withoutDeps(shown()).forEach((id) => outdated.add(id));

  const needsLoad = (before: string, after: string): boolean =>
    [...changesOf(before, after).keys()].some((key) => loadedKeys.has(key));

  function recallKeys({ state }: typeof last): void {
    (state as LoadedState).__loadedKeys?.forEach((key) => loadedKeys.add(key));
  }

  function onMove(): void {
    const before = last;
    last = entries.location;
    if (last === before || isOwnCall()) return;
    [before, last].forEach(recallKeys);
    const isSamePage = before.pathname === last.pathname;
    // While another page loads, the matches on screen are not those of the entry that is left.
    if (!isSamePage && !isAway) {
      for (const id of withoutDeps(shown())) {
        cachedFor.set(id, running || outdated.has(id) ? undefined : before.search);
      }
    }
    isAway ||= !isSamePage;
    if (needsLoad(before.search, last.search)) markOutdated();
    const mayLoad = shown()
      .map(optionsOf)
      .some(({ loaderDeps, beforeLoad, shouldReload }) => loaderDeps ?? beforeLoad ?? shouldReload);
    isNavigating ||= isSamePage && mayLoad && !sameQuery(before.search, last.search);
  }

  /** The router would show a page that it has cached, though the data is for another query. */
  function forgetOtherQueries(): void {
    onMove();
    if (!isAway) return;
    const wrong = filterMap(cachedFor, (its) => its === undefined || needsLoad(its, last.search));
    if (!wrong.size) return;
    const ids = withoutDeps(matchesHere()).filter((id) => wrong.has(id));
    router.clearCache({ filter: ({ id }) => ids.includes(id) });
  }

  function onResolved(): void {
    isNavigating = false;
    isAway = false;
    const ids = new Set(shown().flatMap(({ id }) => (outdated.has(id) ? id : [])));
    if (ids.size) void invalidate(ids);
    outdated.clear();
    onChange();
  }

  return {
    note(keys, isShallow) {
      if (isShallow) return void keys.forEach((key) => shallowKeys.add(key));
      recallKeys(entries.location);
      // A load that changes no key is for those that were written before it.
      for (const key of keys.length ? keys : shallowKeys) loadedKeys.add(key);
      shallowKeys.clear();
      return { __loadedKeys: [...loadedKeys] };
    },
    load: () => invalidate(new Set(matchesHere().map(({ id }) => id))),
    skip: markOutdated,
    isLoading() {
      // The hooks may hear of a move before we do.
      onMove();
      return running > 0 || isNavigating || outdated.size > 0;
    },
    connect(listener) {
      onChange = listener;
      last = entries.location;
      return all(
        router.subscribe('onBeforeLoad', forgetOtherQueries),
        router.subscribe('onResolved', onResolved),
        entries.subscribe(onMove),
      );
    },
  };
}
