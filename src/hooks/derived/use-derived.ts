'use client';

import { useState } from 'react';
import { lensOf, useBinding } from '../../react/delivery/binding.js';
import { useEarlyEffect } from '../../react/lifecycle/use-latest.js';
import { useView } from '../../react/delivery/use-view.js';
import type { KeyOptions } from '../../schema/options.js';
import type { ParserMap, Values } from '../../schema/types.js';
import { ask } from '../../tracking/view.js';
import { DerivedLens, type Derive, type Run, type Runs } from './derived-lens.js';

/**
 * What a function makes of a schema's values. The component renders only when that result changes,
 * compared by content. The function may be inline, and runs only for the keys that it reads.
 *
 * @example
 * const isOpen = useDerived(schema, (values) => values.row === id);
 */
export function useDerived<Schema extends ParserMap, Result>(
  schema: Schema,
  derive: (values: Values<Schema>) => Result,
  options?: KeyOptions<Schema>,
): Result {
  const binding = useBinding(schema, { ...options, track: 'reads' });
  const [runs] = useState<Runs>({});
  const lens = new DerivedLens(lensOf(binding), derive as Derive, runs, binding.subscription);
  const run = ask(useView(binding, lens), 'get', 'run') as Run;
  useEarlyEffect(() => {
    runs.committed = run;
  });
  const { result, failedIn } = run;
  if (failedIn) throw result;
  return result as Result;
}
