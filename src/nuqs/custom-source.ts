import { heldEntry } from '../adapters/shared/sync/entry.js';
import { routerSource, type RouterSource } from '../adapters/shared/sync/router-source.js';
import { insideAll, type KeepPending } from '../adapters/shared/sync/keep-pending.js';
import { encodeEntries, toSearchParams } from '../query/encoding.js';
import { replay, sameQuery, toSearch } from '../query/query.js';
import { addTo, all } from '../runtime/callbacks.js';
import { hasHistory, watchHistory } from '../sources/browser/browser-store.js';
import type { SourceWriteOptions } from '../store/source.js';

/** The options that a custom adapter gets with each write. */
export type AdapterOptions = Partial<Pick<SourceWriteOptions, 'history' | 'scroll' | 'shallow'>>;

/** Brings a custom adapter's router to this query. A promise keeps the writer's transition pending. */
export type UpdateUrlFunction = (
  search: URLSearchParams,
  options: Required<AdapterOptions>,
) => void | Promise<void>;

/** What a custom adapter's hook returns. */
export interface AdapterInterface {
  searchParams: URLSearchParams;
  /** Where it is given, each path is a page with a query of its own. */
  pathname?: string | undefined;
  updateUrl: UpdateUrlFunction;
  /** The query as it is now, where `searchParams` can lag behind. */
  getSearchParamsSnapshot?: (() => URLSearchParams) | undefined;
  /** Accepted and ignored: writes keep to the browser's allowance. */
  rateLimitFactor?: number | undefined;
  /** Accepted and ignored: a write stays on screen until the router has it. */
  autoResetQueueOnUpdate?: boolean | undefined;
}

export interface CustomSource extends RouterSource {
  /** React has committed another query or path of the adapter's. */
  onCommit(): void;
}

/**
 * A query in our own escaping.
 *
 * @example
 * history.replaceState(null, '', location.pathname + renderQueryString(search));
 */
export const renderQueryString = (search: URLSearchParams): string =>
  toSearch(encodeEntries(search));

// How long a router may take to render a write. Until then, an older one of ours is no change.
const ECHO_MS = 2000;

/** @param adapter What the adapter's hook returned in the last commit. */
export function customSource(
  adapter: () => AdapterInterface,
  keepPending: KeepPending,
): CustomSource {
  const commitListeners = new Set<() => void>();
  // What the hooks had before the writes that the adapter is yet to be given.
  let beforeWrite: string | undefined;
  let last: { of: URLSearchParams; search: string } | undefined;

  function read(): string {
    const of = adapter().searchParams;
    if (last?.of !== of) last = { of, search: renderQueryString(of) };
    return last.search;
  }

  function echoOf(search: string): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(end, ECHO_MS);
      const stop = addTo(commitListeners, () => {
        if (sameQuery(read(), search)) end();
      });
      function end(): void {
        clearTimeout(timer);
        stop();
        resolve();
      }
    });
  }

  const entry = heldEntry({
    read,
    path: () => adapter().pathname ?? '',
    isInBrowser: hasHistory,
    subscribe: (listener) =>
      all(
        addTo(commitListeners, () => listener('replaceState')),
        watchHistory((event) => {
          if (event === 'popstate' || event === 'flush') listener(event);
        }),
      ),
  });

  function follow(search: string, options: SourceWriteOptions): Promise<unknown> {
    const { history, scroll, shallow } = options;
    const { updateUrl, getSearchParamsSnapshot } = adapter();
    // Keys that others have added, and that the adapter has yet to render, must be kept.
    const snapshot = getSearchParamsSnapshot && renderQueryString(getSearchParamsSnapshot());
    const next = snapshot === undefined ? search : replay(snapshot, beforeWrite ?? read(), search);
    beforeWrite = undefined;
    let updating: unknown;
    insideAll(options.transitions, () => {
      updating = updateUrl(toSearchParams(next), { history, scroll, shallow });
    });
    keepPending(options, Promise.resolve(updating));
    return Promise.all([updating, echoOf(next)]);
  }

  const source = routerSource(entry, { follow, isBusy: () => false, connect: () => () => {} });
  return {
    ...source,
    write(search, options) {
      beforeWrite ??= source.read();
      source.write(search, options);
    },
    onCommit: () => commitListeners.forEach((listener) => listener()),
  };
}
