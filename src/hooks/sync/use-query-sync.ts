'use client';

import { useEffect, useState } from 'react';
import { lensOf, useBinding } from '../../react/delivery/binding.js';
import { WITH_THE_WRITER } from '../../react/delivery/scheduling.js';
import { useView } from '../../react/delivery/use-view.js';
import type { ParserMap, Patch, Values } from '../../schema/types.js';
import { ask } from '../../tracking/view.js';
import type { UseQueryStatesOptions } from '../use-query-states.js';
import { newsLens, textsIn, type Known } from './news-lens.js';
import { reconcile, type Seen } from './reconcile.js';

/**
 * Binds state that lives elsewhere to the URL, both ways. On mount the link wins for the keys
 * that it has, and `ready` then turns true. `onChange` gets the whole values object.
 *
 * @example
 * const form = useForm({ defaultValues: { q: '' } });
 * const { ready } = useQuerySync(schema, form.watch(), (values) => form.reset(values));
 */
export function useQuerySync<Schema extends ParserMap, State extends NonNullable<Patch<Schema>>>(
  schema: Schema,
  values: State,
  onChange: (values: Omit<State, keyof Schema> & Values<Schema>) => void,
  options?: UseQueryStatesOptions<Schema>,
): { ready: boolean } {
  // It is for fields, which must not lag, whatever boundary they are below.
  const binding = useBinding(
    schema,
    { ...options, track: 'reads' },
    { schedulingOf: () => WITH_THE_WRITER },
  );
  const lens = lensOf(binding);
  const [seen] = useState(() => new Map<string, Seen>());
  const [known] = useState<Known>({});
  const [ready, setReady] = useState(false);
  // A change in the URL asks for a render, so that local changes of the same event are in `values`
  // when `onChange` replaces them.
  ask(useView(binding, newsLens(lens, known)), 'get', 'news');

  // eslint-disable-next-line react-hooks/exhaustive-deps -- `values` may have been changed in place
  useEffect(() => {
    known.isComparing = true;
    const next = reconcile(binding, lens, seen, values);
    known.isComparing = false;
    known.comparison = { texts: textsIn(lens, binding.store.read()) };
    if (next) onChange(next as Parameters<typeof onChange>[0]);
    if (!ready) setReady(true);
  });

  return { ready };
}
