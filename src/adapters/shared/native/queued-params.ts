import {
  changesOf,
  sameList,
  withChanges,
  type Changes,
  type Texts,
} from '../../../query/query.js';

/** The writes that a navigator has been given, and has yet to put in its params. */
export interface QueuedParams {
  add(changes: Changes): void;
  /** The params have gone from one query to another. */
  onParams(before: string, after: string): void;
  /** The query that these params will come to. */
  over(search: string): string;
}

// How long a navigator may take. Writes that undo each other can pass through its queue unseen.
const QUEUE_MS = 2000;

/** @param onTimeout Hears when we stop waiting, so that the params count as they are. */
export function queuedParams(onTimeout: () => void): QueuedParams {
  // For each key, what it has been set to, the oldest first.
  const queued = new Map<string, Texts[]>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function giveUp(): void {
    queued.clear();
    onTimeout();
  }

  return {
    add(changes) {
      changes.forEach(({ values }, key) => queued.set(key, [...(queued.get(key) ?? []), values]));
      clearTimeout(timer);
      timer = setTimeout(giveUp, QUEUE_MS);
    },
    onParams(before, after) {
      changesOf(before, after).forEach(({ values }, key) => {
        const ours = queued.get(key) ?? [];
        const at = ours.findIndex((sent) => sameList(sent, values));
        // A value that is not among ours is someone else's, and wins.
        if (at < 0 || at === ours.length - 1) queued.delete(key);
        else ours.splice(0, at + 1);
      });
      if (!queued.size) clearTimeout(timer);
    },
    over(search) {
      if (!queued.size) return search;
      const last = [...queued].map(
        ([key, all]) => [key, { values: all[all.length - 1]! }] as const,
      );
      return withChanges(search, new Map(last));
    },
  };
}
