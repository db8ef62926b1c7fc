import { mergeOptions, type Options } from '../schema/options.js';
import { changesFor } from '../schema/write.js';
import type { KeyChange } from '../query/query.js';
import type { Store } from '../store/store.js';
import type { Write } from '../store/write-queue.js';
import { schemaLens } from '../tracking/schema-lens.js';
import { untracked, View } from '../tracking/view.js';
import type { Binding } from './binding.js';

import { useBound } from './use-latest.js';
import { wishesOf } from './wishes.js';

type Fields = Record<string, unknown>;
type Update = Fields | null | ((current: Fields) => Fields | null);

// When each store's last typed write landed, for throttles.
const lastLanded = new WeakMap<Store, number>();

function toWrite({ scope, store }: Binding, change: KeyChange & Options): Write {
  const { method, timeMs = 0 } = change.limitUrlUpdates ?? {};
  const now = performance.now();
  const last = lastLanded.get(store) ?? Infinity;
  // The first write goes at once. So does one after a test's fake timers have turned the clock back.
  const throttled = last > now && timeMs < Infinity ? 0 : last + timeMs;
  const write: Write = {
    ...change,
    wishes: wishesOf(change, scope.settings?.().process),
    due: method === 'debounce' ? now + timeMs : throttled,
  };
  write.settled = new Promise((resolve) => {
    write.settle = (successor) => {
      if (!successor) lastLanded.set(store, performance.now());
      resolve(successor);
    };
  });
  return write;
}

/** Writes values of a schema. Throws, and changes nothing, if one of them cannot be written. */
export function setValues(
  binding: Binding,
  update: Update,
  callOptions?: Options,
): Promise<URLSearchParams> {
  const { scope, store } = binding;
  const writes = untracked(() => {
    const patch =
      typeof update === 'function'
        ? update(new View(store.read(), schemaLens(binding)).proxy as Fields)
        : update;
    return changesFor(binding, store.read(), patch, (parser) =>
      mergeOptions(scope.settings?.().defaultOptions, binding, parser, callOptions),
    );
  }).map((change) => toWrite(binding, change));
  store.write(writes);
  return Promise.all(writes.map((write) => write.settled!)).then(
    () => new URLSearchParams(store.source.read()),
  );
}

/**
 * Binds a setter to the latest schema and options. It keeps its identity until the keys are named
 * otherwise. An old setter then still writes the old keys, as an effect's cleanup expects.
 */
export const useSetter = <Args extends unknown[], Result>(
  binding: Binding,
  write: (binding: Binding, ...args: Args) => Result,
): ((...args: Args) => Result) =>
  useBound(
    binding,
    write,
    binding.urlKeys ? JSON.stringify([binding.prefix, binding.urlKeys]) : binding.prefix,
  );
