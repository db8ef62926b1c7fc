import { useEffect, useMemo } from 'react';
import type { Query } from '../query/query.js';
import { retainedChanges } from '../query/retained.js';
import { browserStore, hasHistory } from '../sources/browser/browser-store.js';
import { historyWatcher } from '../sources/browser/history-watcher.js';
import type { Store } from '../store/store.js';
import { ANY_KEY } from '../store/subscriptions.js';
import type { Scope } from './scope.js';

/**
 * Keeps keys across a store's navigations, until the returned function is called. It is for a store
 * with no adapter, as an adapter knows more about its router's.
 */
function retainIn(store: Store, keys: readonly string[]): () => void {
  const isBrowser = hasHistory() && store === browserStore();
  const release = store.retain();
  let navigations = store.navigations();
  // Whether the entry is being left by a push or a replace, and not by Back.
  let isLeaving = false;
  // The store's listeners hear of someone else's change a moment later than we do.
  let last = store.read();
  // From the start of a navigation that retains keys, until its new query is known.
  let before: Query | undefined;

  function onDiscard(): void {
    // The store has heard of it first, and does not count its own pushes.
    const isOthers = navigations !== store.navigations();
    if (isOthers && isLeaving) before = last;
    navigations = store.navigations();
    isLeaving = false;
  }

  function onChange(): void {
    const changes = before ? [...retainedChanges(store.read(), before, keys)] : [];
    before = undefined;
    // It shows before the router renders, and amends the new entry a moment later.
    const writes = changes.map(([key, { values }]) => [key, { values, options: {} }] as const);
    if (writes.length) void store.write(new Map(writes));
    noteQuery();
  }

  function noteQuery(): void {
    last = store.peek();
  }

  store.watch(ANY_KEY, noteQuery);
  // A source announces only a push. The browser's history tells of a replace too.
  const stopWatching = isBrowser
    ? historyWatcher().subscribe((event) => {
        isLeaving = event === 'pushState' || event === 'replaceState';
      })
    : undefined;
  const stop = store.source.subscribe((event) => {
    if (event === 'leave') isLeaving = true;
    else if (event === 'discard') onDiscard();
    else if (event === 'change') onChange();
  });
  return () => {
    stop();
    stopWatching?.();
    store.unwatch(ANY_KEY, noteQuery);
    release();
  };
}

/** A list of keys that keeps its identity while it has the same ones. */
export const useSameList = (keys: readonly string[]): readonly string[] =>
  // eslint-disable-next-line react-hooks/exhaustive-deps -- its text stands for it
  useMemo(() => keys, [JSON.stringify(keys)]);

export function useRetain(
  { retainedByRouter, useStore: storeOf }: Scope,
  keys: readonly string[],
): void {
  useEffect(() => {
    if (!keys.length) return;
    // Only an adapter's `useStore` calls hooks.
    if (!retainedByRouter) return retainIn(storeOf(), keys);
    retainedByRouter.add(keys);
    return () => void retainedByRouter.delete(keys);
  }, [retainedByRouter, storeOf, keys]);
}
