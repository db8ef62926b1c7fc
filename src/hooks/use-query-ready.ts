'use client';

import { useScope } from '../react/provider/scope.js';
import { useWhileHydrating } from '../react/lifecycle/use-while-hydrating.js';
import { awaitingStorage } from './remembered/awaited.js';

/**
 * Whether the hooks have their real values. They do not while a page is hydrating whose HTML was
 * prerendered with the defaults, or may lack remembered values.
 *
 * @example
 * const isReady = useQueryReady();
 * const { data } = useQuery({ queryKey: ['teas', q], queryFn, enabled: isReady });
 */
export function useQueryReady(): boolean {
  const { connection } = useScope();
  const store = connection.useStore();
  const hasDefaults =
    !connection.serverQuery || connection.isPrerendered || awaitingStorage.has(store);
  return !useWhileHydrating(() => hasDefaults || undefined);
}
