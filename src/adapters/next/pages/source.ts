import type { Place } from '../../../sources/browser/history-source.js';
import { browserEntry } from '../../shared/entry.js';
import { routerSource, type RouterSource } from '../../shared/router-source.js';
import type { Transitions } from '../../shared/transitions.js';
import type { RouterOf } from './next-router.js';
import { pagesPlace } from './place.js';
import { pagesRouter } from './router.js';

export function pagesSource(
  place: Place,
  routerOf: RouterOf,
  transitions: Transitions,
): RouterSource {
  const router = pagesRouter(routerOf, transitions);
  return routerSource(browserEntry(pagesPlace(place, routerOf, router.isFollowing)), router);
}
