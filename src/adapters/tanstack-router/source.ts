import type { AnyRouter } from '@tanstack/react-router';
import { heldEntry } from '../shared/sync/entry.js';
import { routerSource, type RouterSource } from '../shared/sync/router-source.js';
import type { KeepPending } from '../shared/sync/keep-pending.js';
import { currentSearchFor } from './current-search.js';
import { tanStackHistory } from './history.js';
import { tanStackRouter } from './router.js';

export function tanStackSource(router: AnyRouter, keepPending: KeepPending): RouterSource {
  const history = tanStackHistory(router);
  const { stringifySearch } = router.options as { stringifySearch?: object };
  if (stringifySearch) currentSearchFor.set(stringifySearch, () => history.entries.location.search);
  return routerSource(heldEntry(history), tanStackRouter(router, history, keepPending));
}
