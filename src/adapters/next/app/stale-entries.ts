// Next keeps the server's content in each history entry, and Back shows that without asking again.
// We change an entry's URL before its load, so one whose load never commits has the content of
// another URL. Such an entry has a mark, and is loaded when the user comes back to it.
import { sameQuery } from '../../../query/query.js';
import { all } from '../../../runtime/callbacks.js';
import { historyWatcher } from '../../../sources/browser/history-watcher.js';
import { hasAppRouterMark } from '../../../sources/browser/router-marks.js';
import type { RouterSource } from '../../shared/sync/router-source.js';
import { savedTree } from './tree.js';

type State = { __trackedParamsStale?: true } | null;

const isMarked = (): boolean => !!(history.state as State)?.__trackedParamsStale;

export const withStaleMark = (state: object, isStale: boolean): object =>
  isStale || isMarked() ? { ...state, __trackedParamsStale: isStale || undefined } : state;

// From version 16, a refresh keeps the tree as it is, though its content is then for the new query.
// All entries with that tree get that content. This has the query, by the text of the tree.
const refreshedFor = new Map<string, string>();

export function noteRefreshFor(search: string): void {
  refreshedFor.set(JSON.stringify(savedTree()), search);
}

const isTreeForOtherQuery = (): boolean =>
  !sameQuery(refreshedFor.get(JSON.stringify(savedTree())) ?? location.search, location.search);

/** Keeps the mark of the current entry true, until the returned function is called. */
export function watchStaleEntries(source: RouterSource, onStale: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function mendMark(): void {
    if (!hasAppRouterMark() || isMarked() === source.owesLoad()) return;
    try {
      history.replaceState(withStaleMark(history.state as object, source.owesLoad()), '');
    } catch {
      // The browser's limit on history calls. The next event tries again.
    }
  }

  mendMark();
  return all(
    // Not at once: Next's commit takes the mark away a moment before we hear that the load has ended.
    source.loads.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(mendMark);
    }),
    () => clearTimeout(timer),
    historyWatcher().subscribe((event) => {
      if (event !== 'popstate' || !(isMarked() || isTreeForOtherQuery())) return;
      onStale();
      source.reload();
    }),
  );
}
