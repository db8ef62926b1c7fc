import { toSearchParams } from '../query/encoding.js';
import type { Store } from '../store/store.js';
import type { Writes } from '../store/write.js';

/** The setters of one event. */
interface Group {
  settled: Promise<unknown>[];
  result: Promise<URLSearchParams>;
}

const groups = new WeakMap<Store, Group>();

const isDebounced = (writes: Writes): boolean =>
  [...writes.values()].some(({ options }) => options?.limitUrlUpdates?.method === 'debounce');

/**
 * Makes writes, and gives all the setters of one event the same promise. A debounced one has its own.
 *
 * @param onSettled Runs once these have settled, before anyone hears the result.
 */
export function writeTogether(
  store: Store,
  writes: Writes,
  searchOf = (): string => store.source.read(),
  onSettled?: () => void,
): Promise<URLSearchParams> {
  const settled = store.write(writes).then(onSettled);
  const toResult = (): URLSearchParams => toSearchParams(searchOf());
  if (isDebounced(writes)) return settled.then(toResult);

  let group = groups.get(store);
  if (!group) {
    const all: Promise<unknown>[] = [];
    const result = Promise.resolve().then(() => {
      groups.delete(store);
      return Promise.all(all).then(toResult);
    });
    group = { settled: all, result };
    groups.set(store, group);
  }
  group.settled.push(settled);
  return group.result;
}
