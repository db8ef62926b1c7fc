// What each mounted hook follows. Nothing here reads through a hook's view, which would subscribe it.
import type { Binding } from '../../react/delivery/binding.js';
import { mountedReaders, type Reader } from '../../react/dev/readers.js';
import { urlKeyOf } from '../../schema/keys/url-keys.js';
import { SchemaLens } from '../../schema/reading/schema-lens.js';
import { foldKey } from '../../schema/keys/spelling.js';
import type { Store } from '../../store/store.js';
import { ANY_KEY, KEY_LIST } from '../../store/listeners.js';
import { NAMES } from '../../tracking/view.js';

/** How a hook comes to read everything. */
export type Greed = 'track' | 'spread' | 'listing' | 'each';

export interface Hook {
  reader: Reader;
  store: Store;
  binding: Binding | undefined;
  /** Each key of the URL, with its name in the hook's schema. */
  keys: [key: string, name?: string][];
  /** It follows which keys there are, or the whole query. */
  also: 'the list of keys' | 'every key' | undefined;
  greed: Greed | undefined;
}

export const bindingOf = (reader: Reader): Binding | undefined =>
  reader.binding as Binding | undefined;

/** The store that it writes. It may read another, with a draft or with settled values. */
export const storeOf = (reader: Reader): Store | undefined =>
  bindingOf(reader)?.store ?? reader.committed?.subscription.store;

// A component may well need both of two keys, or all of three.
const MANY_KEYS = 4;

function greedOf(
  { committed }: Reader,
  binding: Binding | undefined,
  count: number,
): Hook['greed'] {
  const { subscription, view } = committed!;
  const isListed = view.reads.has(NAMES);
  if (binding) {
    const total = Object.keys(binding.schema).length;
    if (!(view.lens instanceof SchemaLens) || total < 2 || count < total) return undefined;
    if (!subscription.tracksAll && !isListed) return total < MANY_KEYS ? undefined : 'each';
  } else if (subscription.watched.has(ANY_KEY) && isListed) return 'listing';
  else if (!subscription.tracksAll && !(isListed && count && count >= view.query.values.size))
    return;
  return subscription.tracksAll ? 'track' : 'spread';
}

function describe(reader: Reader): Hook {
  const { watched } = reader.committed!.subscription;
  const binding = bindingOf(reader);
  const keys: Hook['keys'] = binding
    ? Object.keys(binding.schema)
        .map((name): [string, string] => [urlKeyOf(binding, name), name])
        .filter(([key]) => watched.has(foldKey(key)))
    : [...watched].filter((topic) => typeof topic === 'string').map((key) => [key]);
  const listing = watched.has(KEY_LIST) ? 'the list of keys' : undefined;
  return {
    reader,
    binding,
    keys,
    store: storeOf(reader)!,
    also: watched.has(ANY_KEY) ? 'every key' : listing,
    greed: greedOf(reader, binding, keys.length),
  };
}

export const mountedHooks = (): Hook[] => [...mountedReaders()].map(describe);
