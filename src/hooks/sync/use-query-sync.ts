'use client';

import { useEffect, useReducer, useState } from 'react';
import { lensOf, useBinding } from '../../react/binding.js';
import type { Nullable, ParserMap, Values } from '../../schema/types.js';
import type { UseQueryStatesOptions } from '../use-query-states.js';
import { reconcile, type Seen } from './reconcile.js';

/**
 * Binds state that lives elsewhere to the URL, both ways. On mount the link wins for the keys
 * that it has, and `ready` then turns true. `onChange` gets the whole values object.
 *
 * @example
 * const form = useForm({ defaultValues: { q: '' } });
 * const { ready } = useQuerySync(schema, form.watch(), (values) => form.reset(values));
 */
export function useQuerySync<
  Schema extends ParserMap,
  State extends Partial<Nullable<Values<Schema>>>,
>(
  schema: Schema,
  values: State,
  onChange: (values: Omit<State, keyof Schema> & Values<Schema>) => void,
  options?: UseQueryStatesOptions<Schema>,
): { ready: boolean } {
  const binding = useBinding(schema, options);
  const { store } = binding;
  const lens = lensOf(binding);
  const [seen] = useState(() => new Map<string, Seen>());
  const [renders, rerender] = useReducer((count: number) => count + 1, 0);

  // A change in the URL asks for a render, so that local changes of the same event are in `values`
  // when `onChange` replaces them. Our own writes come while nothing is watched, and ask for none.
  useEffect(() => {
    const next = reconcile(binding, lens, seen, values);
    const topics = Object.keys(schema).flatMap((name) => lens.watch(store.read(), name));
    for (const topic of topics) store.watch(topic, rerender);
    if (next) onChange(next as Parameters<typeof onChange>[0]);
    if (!renders) rerender();
    return () => topics.forEach((topic) => store.unwatch(topic, rerender));
  });

  // After the effect above, so that what an unmount flushes no longer reaches this hook.
  useEffect(() => store.connect(), [store]);

  return { ready: renders > 0 };
}
