import type { AnyRoute, AnyRouteMatch, AnyRouter } from '@tanstack/react-router';
import { changesOf } from '../../query/query.js';
import { all } from '../../runtime/callbacks.js';
import type { TanStackHistory } from './history.js';

/**
 * The router runs a loader again only for a key in its `loaderDeps`. `shallow: false` runs the others
 * too, so their data must also follow when Back or a link changes such a key.
 */
export interface TanStackLoads {
  /** Runs the loaders of the current entry, for a write that has changed these keys. */
  load(keys: Iterable<string>): Promise<void>;
  /** The current entry is being left before its load has started. */
  skip(): void;
  isLoading(): boolean;
  connect(onChange: () => void): () => void;
}

export function tanStackLoads(
  router: AnyRouter,
  history: TanStackHistory,
  isOwnCall: () => boolean,
): TanStackLoads {
  const { entries } = history;
  const loadedKeys = new Set<string>();
  // The matches whose data is for another query, though the router cannot know that.
  const outdated = new Set<string>();
  // Whether Back or a link has changed the query on this page, and the router may be loading for that.
  let isNavigating = false;
  let running = 0;
  let last = entries.location;
  let onChange = (): void => {};

  const optionsOf = ({ routeId }: AnyRouteMatch): { loader?: unknown; loaderDeps?: unknown } =>
    (router.routesById as Record<string, AnyRoute>)[routeId as string]!.options;

  const shown = (): AnyRouteMatch[] => router.state.matches;

  const matchesHere = (): AnyRouteMatch[] => {
    const location = history.location();
    return (location && router.matchRoutes?.(location)) || shown();
  };

  function invalidate(ids: Set<string>): Promise<void> {
    ids.forEach((id) => outdated.delete(id));
    running++;
    return router.invalidate({ sync: true, filter: ({ id }) => ids.has(id) }).finally(() => {
      running--;
      onChange();
    });
  }

  function markOutdated(): void {
    for (const match of shown()) {
      const { loader, loaderDeps } = optionsOf(match);
      if (loader && !loaderDeps) outdated.add(match.id);
    }
  }

  function onMove(): void {
    const before = last;
    last = entries.location;
    if (last === before || isOwnCall()) return;
    const keys = [...changesOf(before.search, last.search).keys()];
    if (keys.some((key) => loadedKeys.has(key))) markOutdated();
    const mayLoad = outdated.size > 0 || shown().some((match) => optionsOf(match).loaderDeps);
    isNavigating ||= before.pathname === last.pathname && keys.length > 0 && mayLoad;
  }

  function onResolved(): void {
    isNavigating = false;
    const ids = new Set(outdated);
    // One that has left the screen is loaded when it comes back, unless it is cached as fresh.
    const isShown = shown().some(({ id }) => ids.has(id));
    if (isShown) void invalidate(ids);
    outdated.clear();
    onChange();
  }

  return {
    load(keys) {
      for (const key of keys) loadedKeys.add(key);
      return invalidate(new Set(matchesHere().map(({ id }) => id)));
    },
    skip: markOutdated,
    isLoading() {
      // The hooks may hear of a move before we do.
      onMove();
      return running > 0 || isNavigating || outdated.size > 0;
    },
    connect(listener) {
      onChange = listener;
      last = entries.location;
      return all(router.subscribe('onResolved', onResolved), entries.subscribe(onMove));
    },
  };
}
