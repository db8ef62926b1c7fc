import { hasMode } from '../query/mode.js';
import type { Mapping } from '../schema/keys.js';
import type { KeyOptions } from '../schema/options.js';
import type { ParserMap } from '../schema/types.js';
import type { Options } from '../store/options.js';
import type { Store } from '../store/store.js';
import { SchemaLens, type Reporter } from '../tracking/schema-lens.js';
import type { Tracker } from '../tracking/tracker.js';
import type { HookOptions } from './hook-options.js';
import { reporterFor } from './report.js';
import { useScope, type Scope } from './scope.js';
import { useTracker } from './use-view.js';

/** A hook's schema and options, with the store that they apply to. */
export interface Binding extends Mapping {
  options?: Options;
  scope: Scope;
  store: Store;
  tracker: Tracker;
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
  const store = scope.useStore();
  const tracker = useTracker(
    scope,
    shownStore?.(store) ?? store,
    options?.track ?? trackOf(schema),
  );
  const { urlKeys, prefix } = options ?? {};
  return { schema, urlKeys, prefix, options, scope, store, tracker };
}

/** Reports a link's problems: to a provider, or in development. */
export function reporterOf({ scope, tracker }: Binding): Reporter | undefined {
  if (hasMode && process.env.NODE_ENV !== 'production') return reporterFor(scope, tracker.store);
  return scope.reporterFor?.(scope, tracker.store);
}

export const lensOf = (binding: Binding): SchemaLens =>
  new SchemaLens(binding, reporterOf(binding));
