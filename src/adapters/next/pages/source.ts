import type { UrlPart } from '../../../sources/browser/history-source.js';
import { browserEntry } from '../../shared/sync/entry.js';
import { guardedEntry } from '../../shared/sync/guarded-entry.js';
import { routerSource, type RouterSource } from '../../shared/sync/router-source.js';
import { entryState } from './entry.js';
import { pagesUrlPart } from './url-part.js';
import { pagesRouter, type PagesContext, type PagesDriver } from './router.js';

export type PagesSource = RouterSource & Pick<PagesDriver, 'isFollowing'>;

export function pagesSource(part: UrlPart, context: PagesContext): PagesSource {
  const { routerOf } = context;
  const entry = guardedEntry(
    browserEntry(pagesUrlPart(part, routerOf, () => router.isFollowing())),
    // The router has not started a navigation for Back, so the app's `beforePopState` has refused
    // it.
    () => !!routerOf()._bps && !!entryState(),
  );
  const router: PagesDriver = pagesRouter(context, entry);
  return { ...routerSource(entry, router), isFollowing: router.isFollowing };
}
