import { soon } from '../../../runtime/callbacks.js';
import type { UrlPart } from '../../../sources/browser/history-source.js';
import { browserEntry, type Entry } from '../../shared/sync/entry.js';
import { guardedEntry } from '../../shared/sync/guarded-entry.js';
import { routerSource, type RouterSource } from '../../shared/sync/router-source.js';
import { entryState } from './entry.js';
import type { Hiding } from './hiding.js';
import { pagesUrlPart } from './url-part.js';
import { pagesRouter, type PagesContext, type PagesDriver } from './router.js';

export type PagesSource = RouterSource & Pick<PagesDriver, 'isFollowing'>;

/**
 * The router updates itself just after its history call. So the keys that only the router knows of
 * arrive late, and we report the entry again. Otherwise their absence would pass for a write of ours.
 */
function withLateKeys(entry: Entry): Entry {
  return {
    ...entry,
    subscribe: (listener) =>
      entry.subscribe((event, isByRouter) => {
        const [state, search] = [history.state as unknown, entry.read()];
        listener(event, isByRouter);
        soon(() => {
          if (history.state === state && entry.read() !== search) listener('announce', false);
        });
      }),
  };
}

export function pagesSource(part: UrlPart, hiding: Hiding, context: PagesContext): PagesSource {
  const { routerOf } = context;
  const entry = guardedEntry(
    browserEntry(pagesUrlPart(part, hiding, routerOf, () => router.isFollowing())),
    // The router has not started a navigation for Back, so the app's `beforePopState` has refused
    // it.
    () => !!routerOf()._bps && !!entryState(),
  );
  const router: PagesDriver = pagesRouter(context, entry);
  return { ...routerSource(withLateKeys(entry), router), isFollowing: router.isFollowing };
}
