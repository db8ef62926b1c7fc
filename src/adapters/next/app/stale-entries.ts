// Next keeps the server's content in each history entry, and Back shows that without asking again.
// We change an entry's URL before its load, so one whose load never commits has the content of
// another URL. Such an entry has a mark, and is loaded when the user comes back to it.
import { all } from '../../../runtime/callbacks.js';
import { historyWatcher } from '../../../sources/browser/history-watcher.js';
import type { RouterSource } from '../../shared/router-source.js';

type State = { __trackedParamsStale?: true } | null;

const isMarked = (): boolean => !!(history.state as State)?.__trackedParamsStale;

export const withStaleMark = (state: object, isStale: boolean): object =>
  isStale || isMarked() ? { ...state, __trackedParamsStale: isStale || undefined } : state;

/** Keeps the mark of the current entry true, until the returned function is called. */
export function watchStaleEntries(source: RouterSource): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function mendMark(): void {
    const state = history.state as { __NA?: boolean } | null;
    if (!state?.__NA || isMarked() === source.owesLoad()) return;
    try {
      history.replaceState(withStaleMark(state, source.owesLoad()), '');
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
      if (event === 'popstate' && isMarked()) source.reload();
    }),
  );
}
