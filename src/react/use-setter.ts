import { toSearchParams } from '../query/encoding.js';
import { mergeOptions, type Options } from '../schema/options.js';
import { changesFor } from '../schema/write.js';
import { SchemaLens } from '../tracking/schema-lens.js';
import { proxyOf, untracked } from '../tracking/view.js';
import type { Binding } from './binding.js';
import { writeInTime } from './timed-writes.js';
import { useBound } from './use-latest.js';

type Fields = Record<string, unknown>;
type Update = Fields | null | ((current: Fields) => Fields | null);

/** Writes values of a schema. Throws, and changes nothing, if one of them cannot be written. */
export function setValues(
  binding: Binding,
  update: Update,
  callOptions?: Options,
): Promise<URLSearchParams> {
  const { scope, store, options } = binding;
  const settings = scope.settings?.();
  const changes = untracked(() => {
    const patch =
      typeof update === 'function'
        ? update(
            proxyOf({
              query: store.read(),
              lens: new SchemaLens(binding),
              reads: new Map(),
            }) as Fields,
          )
        : update;
    return changesFor(binding, store.read(), patch, (parser) =>
      mergeOptions(settings?.defaultOptions, options, parser, callOptions),
    );
  });
  return writeInTime(store, changes, settings?.process).then(() =>
    toSearchParams(store.source.read()),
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
