import type { AnyRoute, AnyRouter } from '@tanstack/react-router';
import { heldEntry } from '../shared/sync/entry.js';
import { routerSource, type RouterSource } from '../shared/sync/router-source.js';
import type { KeepPending } from '../shared/sync/keep-pending.js';
import { tanStackFormat, type Validate } from './format.js';
import { tanStackHistory, type TanStackHistory } from './history.js';
import { withPlainText } from './plain-text.js';
import { tanStackRouter } from './router.js';
import { textKeepers, type Search, type SearchOptions } from './search-options.js';

const validatorOf =
  (router: AnyRouter, history: TanStackHistory): Validate =>
  (key, value) => {
    const routes = router.routesById as Record<string, AnyRoute>;
    const location = history.location();
    const hasValidator = router.state.matches.some(
      ({ routeId }) => routes[routeId as string]?.options.validateSearch,
    );
    if (!hasValidator) return { value };
    const search = { ...(location.search as Search), [key]: value };
    const matches = router.matchRoutes({ ...location, search });
    if (matches.some(({ searchError }) => searchError)) return;
    return { value: (matches[matches.length - 1]!.search as Search)[key] };
  };

export function tanStackSource(router: AnyRouter, keepPending: KeepPending): RouterSource {
  const history = tanStackHistory(router);
  const options = router.options as SearchOptions;
  const keeper = textKeepers.get(options.stringifySearch);
  if (keeper) keeper.currentSearch = () => history.entries.location.search;
  const source = routerSource(heldEntry(history), tanStackRouter(router, history, keepPending));
  const format = tanStackFormat(keeper?.inner ?? options, !!keeper, validatorOf(router, history));
  return Object.assign(source, { format: withPlainText(format) });
}
