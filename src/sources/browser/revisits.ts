import type { Store } from '../../store/store.js';
import { browserStore, hasHistory } from './browser-store.js';
import { historyWatcher } from './history-watcher.js';

// The URL of the entry that Back or Forward has brought, until something else is current.
let revisited: string | undefined;
let isWatching = false;

/** It goes on for the life of the document, as Back comes while the page is not mounted. */
function watchHistory(): void {
  isWatching = true;
  const [load] = performance.getEntriesByType?.('navigation') ?? [];
  if ((load as PerformanceNavigationTiming)?.type === 'back_forward') revisited = load!.name;
  historyWatcher().subscribe((event) => {
    if (event === 'popstate') revisited = document.URL;
    else if (event === 'leave' || revisited !== document.URL) revisited = undefined;
  });
}

/** Whether Back or Forward brought the entry that a store shows. */
export function isRevisit(store: Store): boolean {
  if (store.source.isRevisit?.()) return true;
  if (!hasHistory() || (!store.source.isRevisit && store !== browserStore())) return false;
  if (!isWatching) watchHistory();
  return revisited === document.URL && store.source.isRevisit?.() !== false;
}
