import type { Options } from '../schema/options.js';
import type { SchemaChanges } from '../schema/write.js';
import type { Store } from '../store/store.js';
import type { Wishes, Write, Writes } from '../store/write-queue.js';
import { wishesOf } from './wishes.js';

// Writes made in one event fall due a moment apart, and must still land together.
const SLACK_MS = 8;

// When each store's last typed write landed, for throttles.
const lastLanded = new WeakMap<Store, number>();

function waitFor(store: Store, { limitUrlUpdates }: Options): number {
  const { method, timeMs = 0 } = limitUrlUpdates ?? {};
  if (!timeMs || method === 'debounce' || timeMs === Infinity) return timeMs;
  const rested = performance.now() - (lastLanded.get(store) ?? -Infinity);
  // A test's fake timers can turn the clock back.
  return rested < 0 ? 0 : timeMs - rested;
}

function release(store: Store, until: number): void {
  store.pending.forEach((write) => {
    if (write.due! <= until + SLACK_MS) write.due = 0;
  });
  store.drain();
}

/** Writes each change when its debounce or throttle allows. Resolves when all have settled. */
export function writeInTime(
  store: Store,
  changes: SchemaChanges,
  process?: Wishes['process'],
): Promise<unknown> {
  const writes: Writes = new Map();
  const promises: Promise<void>[] = [];
  changes.forEach(({ values, given, options }, key) => {
    const wait = waitFor(store, options);
    const write: Write = { ...wishesOf(options, process), values, given };
    let timer: ReturnType<typeof setTimeout>;
    if (wait > 0) {
      write.due = performance.now() + wait;
      if (wait < Infinity) timer = setTimeout(release, wait, store, write.due);
    }
    write.settled = new Promise((resolve) => {
      write.settle = (successor) => {
        clearTimeout(timer);
        if (!successor) lastLanded.set(store, performance.now());
        resolve(successor);
      };
    });
    writes.set(key, write);
    promises.push(write.settled);
  });
  store.write(writes);
  return Promise.all(promises);
}
