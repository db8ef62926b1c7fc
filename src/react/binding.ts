import type { Mapping } from '../schema/keys/url-keys.js';
import { SchemaLens, type Reporter } from '../schema/reading/schema-lens.js';
import type { HookOptions, KeyOptions, Options } from '../schema/options.js';
import type { ParserMap } from '../schema/types.js';
import type { Store } from '../store/store.js';
import { readerOf } from './readers.js';
import { reporterFor } from './report.js';
import { useScope } from './scope.js';
import { useHook, type HookBinding } from './use-view.js';

/** A hook's schema and options, with the store that they apply to. */
export interface Binding extends Omit<Mapping, 'tracker'>, HookBinding {
  options?: Options;
  store: Store;
}

/** The `track` option of `defineSchema`, which each of its keys carries. */
function trackOf(schema: ParserMap): HookOptions['track'] {
  for (const name in schema) return schema[name]!.schemaOptions?.track;
}

/** @param shownStore Gives the store that the hook reads, if not the one that it writes. */
export function useBinding(
  schema: ParserMap,
  options?: HookOptions & KeyOptions,
  shownStore?: (store: Store) => Store,
): Binding {
  const scope = useScope();
  const store = scope.place.useStore();
  const track = options?.track ?? trackOf(schema);
  const { hook, tracker } = useHook(scope, shownStore?.(store) ?? store, track);
  const { urlKeys, prefix } = options ?? {};
  const binding = { schema, urlKeys, prefix, options, scope, store, hook, tracker };
  if (import.meta.env.DEV) readerOf(tracker).binding = binding;
  return binding;
}

/** Reports a link's problems: to a provider, or in development. */
export const reporterOf = ({ scope }: Binding): Reporter | undefined =>
  import.meta.env.DEV && !scope.settings ? reporterFor() : scope.settings?.report;

export const lensOf = (binding: Binding): SchemaLens =>
  new SchemaLens(binding, reporterOf(binding));
