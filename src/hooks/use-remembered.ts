'use client';

import { useReducer } from 'react';
import { hasMode } from '../query/mode.js';
import { parseQuery, searchOf } from '../query/query.js';
import { warn } from '../query/warning.js';
import { useBinding, type Binding } from '../react/binding.js';
import { optionsOf } from '../react/setter.js';
import { useCommitEffect } from '../react/use-commit-effect.js';
import { useLatest } from '../react/use-latest.js';
import { urlKeysOf } from '../schema/keys.js';
import { locate } from '../schema/locate.js';
import { readKey } from '../schema/read.js';
import type { ParserMap } from '../schema/types.js';
import type { Write, Writes } from '../store/write-queue.js';
import type { UseQueryStatesOptions } from './use-query-states.js';

interface Place {
  /** The key in storage. */
  name: string;
  /** The default is `localStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem'>;
}

const keyOf = (binding: Binding, name: string): string => urlKeysOf(binding, name)[0]!;

/** Storage can be full, blocked or missing, and the page works all the same. */
function tryStorage(
  { name, storage }: Place,
  run: (storage: NonNullable<Place['storage']>) => void,
): void {
  try {
    run(storage ?? localStorage);
  } catch (error) {
    if (hasMode && process.env.NODE_ENV !== 'production') {
      warn('filters-are-not-remembered', `Cannot use the storage for "${name}".`, error);
    }
  }
}

/** The writes that bring back those of a saved query's values that are still valid. */
function writesFor(binding: Binding, saved: string): Writes {
  const query = parseQuery(saved);
  const process = binding.scope.settings?.().process;
  const writes = new Map<string, Write>();
  for (const [name, parser] of Object.entries(binding.schema)) {
    const { texts } = readKey(binding, query, name);
    const { shallow } = optionsOf(binding, parser);
    if (texts) writes.set(keyOf(binding, name), { values: texts, options: { shallow }, process });
  }
  return writes;
}

/** Returns whether there was anything to restore. */
function restore(binding: Binding, place: Place): boolean {
  const { schema, store } = binding;
  const query = store.read();
  if (Object.keys(schema).some((name) => locate(binding, query, name))) return false;
  tryStorage(place, (storage) =>
    store.writeNow(writesFor(binding, storage.getItem(place.name) ?? '')),
  );
  return store.read().search !== query.search;
}

function save(binding: Binding, place: Place, writes: Writes): void {
  const names = Object.keys(binding.schema);
  if (!names.some((name) => urlKeysOf(binding, name).some((key) => writes.has(key)))) return;
  const query = binding.store.read();
  const keys = names.map(
    (name) => [keyOf(binding, name), locate(binding, query, name)?.texts ?? []] as const,
  );
  tryStorage(place, (storage) => storage.setItem(place.name, searchOf(keys)));
}

/**
 * Restores the user's last values of a schema, when the link has none of its keys. It saves them
 * after each write to one, so opening someone's link overwrites nothing.
 *
 * @example
 * useRemembered(schema, { name: 'tea-filters' });
 */
export function useRemembered<Schema extends ParserMap>(
  schema: Schema,
  options: Place & UseQueryStatesOptions<Schema>,
): void {
  const binding = useBinding(schema, options);
  const latest = useLatest({ binding, options });
  const [, rerender] = useReducer((count: number) => count + 1, 0);

  useCommitEffect(() => {
    const { binding, options } = latest();
    // An update from here has React subscribe the other hooks, and so render them, before paint.
    if (restore(binding, options)) rerender();
    return binding.store.onWrites((writes) => {
      if (writes) save(latest().binding, latest().options, writes);
    });
  }, [latest, binding.store, options.name]);
}
