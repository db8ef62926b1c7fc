import type { QuerySource } from '../../store/source.js';
import { hasHistory } from './browser-store.js';
import { historyWatcher } from './history-watcher.js';

function wasLoadedByBack(): boolean {
  const [load] = performance.getEntriesByType?.('navigation') ?? [];
  return (
    (load as PerformanceNavigationTiming)?.type === 'back_forward' && load!.name === document.URL
  );
}

/** Whether Back or Forward brought a source's entry, even before the source was there to hear. */
export function isRevisit(source: QuerySource): boolean {
  if (!source.isRevisit) return false;
  return (
    source.isRevisit() ?? (hasHistory() && (historyWatcher().isRevisit() ?? wasLoadedByBack()))
  );
}
