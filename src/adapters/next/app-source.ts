import { startTransition } from 'react';
import { createEvents } from '../../sources/events.js';
import { inSearch } from '../../sources/history.js';
import { historyWatcher } from '../../sources/history-watcher.js';
import { all, type RouterSource } from '../routing/router-source.js';
import { insideAll } from '../routing/transitions.js';
import { urlFirstSource } from '../routing/url-first-source.js';
import { sameQuery, watchNavigations } from './app-navigations.js';

export interface AppSource extends RouterSource {
  /** Next is rendering this query on the current path, and will change the URL when it commits. */
  expect(search: string): void;
}

/**
 * @param nextCommit Resolves when the transition that it is called in has committed.
 * @param isReady Whether Next has patched history, which it does after the app's mount effects.
 */
export function appSource(nextCommit: () => Promise<void>, isReady: () => boolean): AppSource {
  const { subscribe, emit } = createEvents();
  const navigations = watchNavigations(nextCommit);
  // The queries that we have told Next of, and that it has yet to commit.
  const told = new Set<{ search: string }>();
  let expected: string | undefined;

  const source = urlFirstSource(inSearch, {
    isBusy: () => navigations.isCalled() || expected !== undefined,
    mayBeBusy: () => !isReady() || navigations.isLinked(),
    connect: () => navigations.connect(() => emit('leave')),

    async follow({ shallow, transitions }) {
      const write = { search: location.search };
      told.add(write);
      await new Promise<void>((resolve) =>
        insideAll([startTransition, ...(shallow ? [] : transitions)], () => {
          // Next takes note of a history call that lacks its mark, and puts the mark back.
          if (shallow) history.replaceState({ ...history.state, __NA: false }, '', document.URL);
          else navigations.load(location.href);
          resolve(nextCommit());
        }),
      );
      told.delete(write);
    },
  });

  return {
    ...source,
    read: () => expected ?? source.read(),
    subscribe: (listener) => all(subscribe(listener), source.subscribe(listener)),
    expect(search) {
      const known = [...told, { search: source.read() }];
      if (!known.some((query) => sameQuery(query.search, search))) expected = search;
    },
    connect: () =>
      all(
        historyWatcher().subscribe((event) => {
          if (event !== 'flush') expected = undefined;
        }),
        source.connect(),
      ),
  };
}
