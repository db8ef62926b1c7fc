import { watchEdits } from '../../runtime/edit-events.js';
import { formatOf } from '../../schema/format.js';
import type { Mapping } from '../../schema/keys/url-keys.js';
import { SchemaLens, type Reporter } from '../../schema/reading/schema-lens.js';
import type { HookOptions, KeyOptions, Options } from '../../schema/options.js';
import type { ParserMap } from '../../schema/types.js';
import type { Store } from '../../store/store.js';
import { readerOf } from '../dev/readers.js';
import { reporterFor } from '../provider/report.js';
import { useScope, type Scheduling } from '../provider/scope.js';
import { useHook, type HookBinding } from './use-view.js';

/** A hook's schema and options, with the store that they apply to. */
export interface Binding extends Omit<Mapping, 'subscription'>, HookBinding {
  options?: Options;
  store: Store;
}

/** The `track` option of `defineSchema`, which each of its keys carries. */
function trackOf(schema: ParserMap): HookOptions['track'] {
  for (const name in schema) return schema[name]!.schemaOptions?.track;
}

/** How a hook differs from the others of its scope. */
interface Own {
  /** Gives the store that it reads, if not the one that it writes. */
  shownStore?: (store: Store) => Store;
  /** Gives its scheduling, from that of its scope. */
  schedulingOf?: (scheduling: Scheduling | undefined) => Scheduling | undefined;
}

const AS_OTHERS: Own = {};

export function useBinding(
  schema: ParserMap,
  options?: HookOptions & KeyOptions,
  { shownStore, schedulingOf } = AS_OTHERS,
): Binding {
  watchEdits();
  const outer = useScope();
  const scope = schedulingOf ? { ...outer, scheduling: schedulingOf(outer.scheduling) } : outer;
  const store = scope.connection.useStore();
  const track = options?.track ?? trackOf(schema);
  const { hook, subscription, update, setState, query } = useHook(
    scope,
    shownStore?.(store) ?? store,
    track,
  );
  const { urlKeys, prefix } = options ?? {};
  const binding = {
    schema,
    urlKeys,
    prefix,
    format: formatOf(store),
    options,
    scope,
    store,
    hook,
    subscription,
    update,
    setState,
    query,
  };
  scope.settings?.noteRetained?.(binding);
  if (import.meta.env.DEV) readerOf(subscription).binding = binding;
  return binding;
}

/** Reports a link's problems: to a provider, or in development. */
export const reporterOf = ({ scope }: Binding): Reporter | undefined =>
  import.meta.env.DEV && !scope.settings ? reporterFor() : scope.settings?.report;

export const lensOf = (binding: Binding): SchemaLens =>
  new SchemaLens(binding, reporterOf(binding));
