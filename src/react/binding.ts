import { useMemo } from 'react';
import type { Values } from '../query/query.js';
import type { Mapping } from '../schema/keys.js';
import type { KeyOptions, Options } from '../schema/options.js';
import { warnInvalid } from '../schema/read.js';
import type { InvalidValue, ParserMap } from '../schema/types.js';
import type { Store } from '../store/store.js';
import type { Lens } from '../tracking/lens.js';
import { schemaLens } from '../tracking/schema-lens.js';
import { useScope, type Scope } from './scope.js';

/** A hook's schema and options, with the store that they apply to. */
export interface Binding extends Mapping, Options {
  scope: Scope;
  store: Store;
}

export function useBinding(schema: ParserMap, options?: Options & KeyOptions): Binding {
  const scope = useScope();
  return { ...options, schema, scope, store: scope.useStore() };
}

// The causes already reported for a key's texts, however many components read them.
const reported = new WeakMap<Values, Set<string>>();

function report(scope: Scope, invalid: InvalidValue, texts: Values): void {
  const causes = reported.get(texts) ?? new Set();
  if (causes.has(invalid.cause)) return;
  reported.set(texts, causes.add(invalid.cause));
  // Values are parsed during a render, and the handler may well set state.
  void Promise.resolve(invalid).then(scope.settings?.().onInvalid ?? warnInvalid);
}

/** Shows a schema's values, and reports the invalid ones. */
export function useSchemaLens({ scope, store, schema, urlKeys, prefix }: Binding): Lens {
  return useMemo(
    () =>
      schemaLens({ schema, urlKeys, prefix }, (invalid, texts, query) => {
        // Hydration reads the server's copy of the query first, which must not count twice.
        if (query === store.read()) report(scope, invalid, texts);
      }),
    [scope, store, schema, urlKeys, prefix],
  );
}
