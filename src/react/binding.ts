import { hasMode } from '../query/mode.js';
import type { Mapping } from '../schema/keys.js';
import type { KeyOptions, Options } from '../schema/options.js';
import type { ParserMap } from '../schema/types.js';
import type { Store } from '../store/store.js';
import type { Lens } from '../tracking/lens.js';
import { SchemaLens } from '../tracking/schema-lens.js';
import { reporterFor } from './report.js';
import { useScope, type Scope } from './scope.js';

/** A hook's schema and options, with the store that they apply to. */
export interface Binding extends Mapping {
  options?: Options;
  scope: Scope;
  store: Store;
}

export function useBinding(schema: ParserMap, options?: Options & KeyOptions): Binding {
  const scope = useScope();
  const store = scope.useStore();
  return { schema, urlKeys: options?.urlKeys, prefix: options?.prefix, options, scope, store };
}

/** Shows a schema's values, and reports the invalid ones: to a provider, or in development. */
export const lensOf = (binding: Binding): Lens =>
  new SchemaLens(
    binding,
    (hasMode && process.env.NODE_ENV !== 'production' ? reporterFor : binding.scope.reporterFor)?.(
      binding,
    ),
  );
