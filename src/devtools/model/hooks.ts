// What each mounted hook follows. Nothing here reads through a hook's view, which would subscribe it.
import type { Binding } from '../../react/delivery/binding.js';
import { mountedReaders, type Reader } from '../../react/dev/readers.js';
import { cached } from '../../runtime/cached.js';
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

type Index = Map<string, Hook['keys']>;

const indexesOf = /* @__PURE__ */ cached(() => new Map<string, Index>());

/** A schema's keys, by the topics that a hook watches for them. Thousands of hooks may share one. */
function indexOf(binding: Binding): Index {
  const { schema, prefix, urlKeys } = binding;
  const byNaming = indexesOf(schema);
  const naming = JSON.stringify([prefix, urlKeys]);
  if (!byNaming.has(naming)) {
    const index: Index = new Map();
    for (const name of Object.keys(schema)) {
      const key = urlKeyOf(binding, name);
      index.set(foldKey(key), [...(index.get(foldKey(key)) ?? []), [key, name]]);
    }
    byNaming.set(naming, index);
  }
  return byNaming.get(naming)!;
}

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
    const total = indexOf(binding).size;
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
  const index = binding && indexOf(binding);
  const keys: Hook['keys'] = [];
  for (const topic of watched) {
    if (typeof topic === 'string')
      keys.push(...(index ? (index.get(topic) ?? []) : [[topic] as [string]]));
  }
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
