'use client';

import React, { useMemo, useReducer, useState } from 'react';
import { useBinding } from '../../react/delivery/binding.js';
import { isOnServer, useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useLatest } from '../../react/lifecycle/use-latest.js';
import { serverQueryOf } from '../../react/delivery/use-view.js';
import { useWhileHydrating } from '../../react/lifecycle/use-while-hydrating.js';
import type { ParserMap } from '../../schema/types.js';
import type { UseQueryStatesOptions } from '../use-query-states.js';
import { awaitingStorage } from './awaited.js';
import { saveChoices } from './choices.js';
import { assume, isBare, restore } from './restore.js';
import type { StorageOptions } from './storage.js';

/**
 * Restores the user's last values of a schema, when the link has no query to speak of. It saves them
 * each time that the user chooses one, so opening someone's link overwrites nothing.
 *
 * @example
 * useRemembered(schema, { name: 'tea-filters' });
 */
export function useRemembered<Schema extends ParserMap>(
  schema: Schema,
  options: StorageOptions & UseQueryStatesOptions<Schema>,
): void {
  const binding = useBinding(schema, options);
  const { scope, store } = binding;
  const latest = useLatest({ binding, options });
  const isHydrating = useWhileHydrating(() => true);

  const assumption = useMemo(
    () => (isOnServer ? undefined : assume(binding, options)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each page and name
    [store, options.name],
  );
  const isAwaited = isHydrating && isBare(binding, serverQueryOf(scope, store));
  if (isAwaited) awaitingStorage.add(store);

  // Hooks that this component called before this one have not seen the saved values. Setting state
  // during the render has React run the component again.
  const news = assumption ?? isAwaited;
  const [known, setKnown] = useState<typeof news>();
  // React 18 would forget that it is hydrating.
  if (news && news !== known && (!isHydrating || 'use' in React)) setKnown(news);

  const [, rerender] = useReducer((count: number) => count + 1, 0);
  useCommitEffect(() => {
    // An update from here has React subscribe the other hooks, and so render them, before paint.
    if (restore(latest().binding, latest().options, assumption)) rerender();
    return saveChoices(latest);
  }, [latest, store, options.name, assumption]);
}
