'use client';

import { useScope } from '../react/scope.js';
import { useWhileHydrating } from '../react/use-while-hydrating.js';

/**
 * Whether the hooks have the link's values. They do not while a page that was prerendered with its
 * defaults is hydrating.
 *
 * @example
 * const isReady = useQueryReady();
 * const { data } = useQuery({ queryKey: ['teas', q], queryFn, enabled: isReady });
 */
export function useQueryReady(): boolean {
  const { serverQuery, isPrerendered } = useScope();
  const hasDefaults = !serverQuery || isPrerendered;
  return !useWhileHydrating(() => hasDefaults || undefined);
}
