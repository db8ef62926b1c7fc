import { parseQuery, sameList, valuesOf } from '../query/query.js';
import { shared } from '../sources/shared.js';
import type { Store } from '../store/store.js';
import type { Writes } from '../store/write-queue.js';

export const debugLog = /* @__PURE__ */ shared('debug', () => ({ isOn: false }));

/** Logs each key's write now, and what became of it once it has settled. */
export function logWrites(store: Store, writes: Writes, settled: Promise<unknown>): void {
  if (!debugLog().isOn) return;
  for (const [key, { values, options }] of writes) {
    const { history, shallow, limitUrlUpdates } = options;
    console.log('[nuqs] Writing %o: %o', key, values, { history, shallow, limitUrlUpdates });
    void Promise.allSettled([settled]).then(() => {
      const inUrl = valuesOf(parseQuery(store.source.read()), key);
      const outcome = sameList(inUrl, values) ? 'landed' : 'gave way, or was refused';
      console.log(`[nuqs] The write to %o ${outcome}. The URL has %o`, key, inUrl);
    });
  }
}
