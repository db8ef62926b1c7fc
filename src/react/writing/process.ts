import { processSearch, type ProcessUrlSearchParams } from '../../query/process.js';
import { applyChanges, filterMap, type Changes, type Query } from '../../query/query.js';
import type { Process } from '../../store/write.js';

/**
 * The writes of one setter call share one `process` function, so its identity tells which call they
 * are from.
 */
type Call = Process & { onError?(error: unknown): void };

/** Runs the app's function on each query that is written. If it throws, only the call at fault is undone. */
export function processBy(appFunction: ProcessUrlSearchParams): Call {
  function searchFor(writes: Changes, landed: Query): string {
    const { search } = applyChanges(landed, writes);
    const processed = processSearch(search, appFunction);
    return search === landed.search ? search : processed;
  }

  return (writes, landed) => {
    try {
      return searchFor(writes, landed);
    } catch {
      let { search } = landed;
      const untried = new Set<Call | undefined>([...writes.values()].map((write) => write.process));
      for (const next of untried) {
        untried.delete(next);
        try {
          search = searchFor(
            filterMap(writes, (write) => !untried.has(write.process)),
            landed,
          );
        } catch (error) {
          writes.forEach((write, key) => write.process === next && writes.delete(key));
          (next?.onError ?? console.error)(error);
        }
      }
      return search;
    }
  };
}
