import { useMemo } from 'react';
import { mergeOptions, type Options } from '../schema/options.js';
import { changesFor } from '../schema/write.js';
import type { Write } from '../store/write-queue.js';
import { schemaLens } from '../tracking/schema-lens.js';
import { createTracker } from '../tracking/tracker.js';
import { untracked } from '../tracking/view.js';
import { useEarlyEffect } from './use-latest.js';
import type { Binding } from './use-schema-values.js';

type Patch = Record<string, unknown> | null;
export type Update = Patch | ((current: Record<string, unknown>) => Patch);
type Setter = (update: Update, options?: Options) => Promise<URLSearchParams>;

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
 * A setter that follows the latest schema and options, and keeps its identity until `names`
 * changes. An old setter then still writes the old keys, as an effect's cleanup expects.
 */
export function useSchemaSetter(binding: Binding, names: string, write = setValues): Setter {
  const latest = useMemo(
    () => ({
      binding,
      set: (update: Update, options?: Options): Promise<URLSearchParams> =>
        write(latest.binding, update, options),
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the effect below keeps it current
    [names],
  );
  useEarlyEffect(() => {
    latest.binding = binding;
  });
  return latest.set;
}
