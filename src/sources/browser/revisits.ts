import type { QuerySource } from '../../store/source.js';
import { hasHistory } from './browser-store.js';
import { historyWatcher } from './history-watcher.js';

function wasLoadedAgain(): boolean {
  const [load] = (performance.getEntriesByType?.('navigation') ??
    []) as PerformanceNavigationTiming[];
  return load?.name === document.URL && (load.type === 'back_forward' || load.type === 'reload');
}

/** Whether the user has come back to a source's entry: by Back, Forward or a reload of the page. */
export function isRevisit(source: QuerySource): boolean {
  if (!source.isRevisit) return false;
  return source.isRevisit() ?? (hasHistory() && (historyWatcher().isRevisit() ?? wasLoadedAgain()));
}
