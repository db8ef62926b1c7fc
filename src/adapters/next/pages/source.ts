import type { Place } from '../../../sources/browser/history-source.js';
import { browserEntry } from '../../shared/entry.js';
import { guardedEntry } from '../../shared/guarded-entry.js';
import { routerSource, type RouterSource } from '../../shared/router-source.js';
import { entryState } from './entry.js';
import { pagesPlace } from './place.js';
import { pagesRouter, type PagesContext, type PagesFollower } from './router.js';

export function pagesSource(place: Place, context: PagesContext): RouterSource {
  const { routerOf } = context;
  const entry = guardedEntry(
    browserEntry(pagesPlace(place, routerOf, () => router.isFollowing())),
    // The router has not started to follow, so its `beforePopState` has said no.
    () => !!routerOf()._bps && !!entryState(),
  );
  const router: PagesFollower = pagesRouter(context, entry);
  return routerSource(entry, router);
}
