import { useMemo } from 'react';
import type { Values } from '../query/query.js';
import type { Mapping } from '../schema/keys.js';
import type { Options } from '../schema/options.js';
import { warnInvalid } from '../schema/read.js';
import type { InvalidValue } from '../schema/types.js';
import type { Store } from '../store/store.js';
import { schemaLens } from '../tracking/schema-lens.js';
import type { Scope } from './scope.js';
import { useView } from './use-view.js';

/** A hook's schema and options, with the store that they apply to. */
export interface Binding extends Mapping, Options {
  scope: Scope;
  store: Store;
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

/** A tracked Proxy of a schema's values. */
export function useSchemaValues({ scope, store, schema, urlKeys, prefix }: Binding): object {
  const lens = useMemo(
    () =>
      schemaLens({ schema, urlKeys, prefix }, (invalid, texts, query) => {
        // Hydration reads the server's copy of the query first, which must not count twice.
        if (query === store.read()) report(scope, invalid, texts);
      }),
    [scope, store, schema, urlKeys, prefix],
  );
  return useView(scope, store, lens);
}
