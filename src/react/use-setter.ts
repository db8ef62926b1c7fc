import { useMemo } from 'react';
import { mergeOptions, type Options } from '../schema/options.js';
import { changesFor } from '../schema/write.js';
import type { Write } from '../store/write-queue.js';
import { schemaLens } from '../tracking/schema-lens.js';
import { createTracker } from '../tracking/tracker.js';
import { untracked } from '../tracking/view.js';
import { useEarlyEffect } from './use-latest.js';
import type { Binding } from './binding.js';

type Patch = Record<string, unknown> | null;
type Update = Patch | ((current: Record<string, unknown>) => Patch);

/** Writes values of a schema. Throws, and changes nothing, if one of them cannot be written. */
export function setValues(
  binding: Binding,
  update: Update,
  callOptions?: Options,
): Promise<URLSearchParams> {
  const { scope, store } = binding;
  const { defaultOptions, process } = scope.settings?.() ?? {};
  const current = (): Record<string, unknown> =>
    createTracker().current(store, schemaLens(binding), store.read()) as Record<string, unknown>;

  const writes: Write[] = untracked(() => {
    const patch = typeof update === 'function' ? update(current()) : update;
    return changesFor(binding, store.read(), patch === undefined ? {} : patch, (parser) =>
      mergeOptions(defaultOptions, binding, parser, callOptions),
    );
  });
  const settled = writes.map(
    (write) => new Promise<void>((onSettled) => Object.assign(write, { process, onSettled })),
  );
  store.write(writes);
  return Promise.all(settled).then(() => new URLSearchParams(store.source.read()));
}

/**
 * Binds a setter to the latest schema and options. It keeps its identity until the keys are named
 * otherwise. An old setter then still writes the old keys, as an effect's cleanup expects.
 */
export function useSetter<Args extends unknown[], Result>(
  binding: Binding,
  write: (binding: Binding, ...args: Args) => Result,
  names = JSON.stringify([binding.prefix, binding.urlKeys]),
): (...args: Args) => Result {
  const latest = useMemo(
    () => ({ binding, set: (...args: Args): Result => write(latest.binding, ...args) }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the effect below keeps it current
    [names],
  );
  useEarlyEffect(() => {
    latest.binding = binding;
  });
  return latest.set;
}
