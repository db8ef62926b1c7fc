'use client';

import { useMemo } from 'react';
import { sameList, valuesOf } from '../query/query.js';
import { urlKeysOf } from '../schema/keys.js';
import type { KeyOptions, Options } from '../schema/options.js';
import { parserLike } from '../schema/parsers/like.js';
import { readKey } from '../schema/read.js';
import { shared } from '../sources/shared.js';
import { draftSource } from '../store/draft.js';
import { openStore } from '../store/open-store.js';
import type { Store } from '../store/store.js';
import { defaultsLens } from '../tracking/defaults-lens.js';
import { lensOf, useBinding, type Binding } from './binding.js';
import { setValues, useSetter } from './use-setter.js';
import { useView } from './use-view.js';

type Update<State> = Partial<State> | ((current: State, defaults: State) => Partial<State>);
type WriteOptions = Omit<Options, 'clearOnDefault'>;

type UrlState<State> = {
  /** The URL's values with the draft on top. The component re-renders for the keys it reads. */
  urlState: State;
  /** Changes the draft, and not the URL. */
  setState: (update: Update<State>) => void;
  /** Changes the draft, if given an update, and writes it to the URL. */
  setUrl: (update?: Update<State>, options?: WriteOptions) => Promise<URLSearchParams>;
  /** Goes back to the defaults, in the draft and the URL. */
  reset: (options?: WriteOptions) => Promise<URLSearchParams>;
};

type Fields = Record<string, unknown>;

const draftStores = /* @__PURE__ */ shared('drafts', () => new WeakMap<Store, Store>());

function draftOf(store: Store): Store {
  const stores = draftStores();
  if (!stores.has(store)) stores.set(store, openStore(draftSource(store)));
  return stores.get(store)!;
}

const mapFields = <From, To>(
  fields: Record<string, From>,
  map: (value: From, name: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, map(value, name)]));

function setState(
  { schema, urlKeys, prefix, scope, store }: Binding,
  update: Update<Fields>,
): void {
  const draft = draftOf(store);
  const defaults = mapFields(schema, (parser): unknown => parser.defaultValue);
  function toPatch(values: Fields): Fields {
    const current = (): Fields => mapFields(defaults, (value, name) => values[name] ?? value);
    const patch = typeof update === 'function' ? update(current(), defaults) : update;
    return mapFields(patch ?? {}, (value) => value ?? null);
  }
  // No options, the provider's included: they are about the URL.
  void setValues(
    { schema, urlKeys, prefix, scope: { ...scope, settings: undefined }, store: draft },
    toPatch,
  );
  draft.drain('flush');
}

function setUrl(
  binding: Binding,
  update: Update<Fields> = {},
  options?: Options,
): Promise<URLSearchParams> {
  setState(binding, update);
  const [url, draft] = [binding.store.read(), draftOf(binding.store).read()];
  const drafted = mapFields(binding.schema, (_, name) =>
    urlKeysOf(binding, name).every((key) => sameList(valuesOf(url, key), valuesOf(draft, key)))
      ? undefined
      : readKey(binding, draft, name),
  );
  return setValues(binding, drafted, { ...options, clearOnDefault: true });
}

const reset = (binding: Binding, options?: Options): Promise<URLSearchParams> =>
  setUrl(binding, (_, defaults) => defaults, options);

/**
 * An object in the URL, typed by its defaults, with a draft that can run ahead of the URL.
 *
 * @example
 * const { urlState, setState, setUrl } = useUrlState({ name: '', guests: 2 });
 * <input
 *   value={urlState.name}
 *   onChange={(event) => setState({ name: event.target.value })}
 *   onBlur={() => setUrl()}
 * />;
 */
export function useUrlState<State extends object>(
  defaults: State,
  options?: WriteOptions & KeyOptions<State>,
): UrlState<State> {
  const schema = useMemo(() => mapFields(defaults as Fields, parserLike), [defaults]);
  const binding = useBinding(schema, options);
  const draft = draftOf(binding.store);
  const lens = defaultsLens(lensOf({ ...binding, store: draft }), defaults as Fields);
  return {
    urlState: useView(binding.scope, draft, lens),
    setState: useSetter(binding, setState),
    setUrl: useSetter(binding, setUrl),
    reset: useSetter(binding, reset),
  } as UrlState<State>;
}
