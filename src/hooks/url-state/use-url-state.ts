'use client';

import { useMemo } from 'react';
import { sameList } from '../../query/query.js';
import { reporterOf, useBinding, type Binding } from '../../react/delivery/binding.js';
import { optionsOf, setValues, useSetter, writeValues } from '../../react/writing/setter.js';
import { checkForProxy } from '../../react/dev/setter-checks.js';
import { useView } from '../../react/delivery/use-view.js';
import { cached } from '../../runtime/cached.js';
import { shared } from '../../runtime/shared.js';
import { textsOf } from '../../schema/keys/find-key.js';
import type { KeyOptions, Options, TrackOption } from '../../schema/options.js';
import { ownValue } from '../../schema/reading/copy-for-reader.js';
import { parserLike } from '../../schema/parsers/like.js';
import { readKey } from '../../schema/reading/read-key.js';
import type { AnyParser, Fields } from '../../schema/types.js';
import { writeChanges } from '../../schema/writing/write-values.js';
import { createStore, type Store } from '../../store/store.js';
import { DefaultsLens } from './defaults-lens.js';
import { draftSource } from './draft.js';

/** `null` or `undefined` gives a key its default. */
type Changes<State> = { [Key in keyof State]?: State[Key] | null | undefined };
type Update<State> = Changes<State> | ((current: State, defaults: State) => Changes<State>);
type UrlOptions = Omit<Options, 'clearOnDefault'>;

type UrlState<State> = {
  /** The URL's values with the draft on top. The component re-renders for the keys it reads. */
  urlState: State;
  /** Changes the draft, and not the URL. */
  setState: (update: Update<State>) => void;
  /** Changes the draft, if given an update, and writes it to the URL. */
  setUrl: (update?: Update<State>, options?: UrlOptions) => Promise<URLSearchParams>;
  /** Goes back to the defaults, in the draft and the URL. */
  reset: (options?: UrlOptions) => Promise<URLSearchParams>;
};

const draftStores = /* @__PURE__ */ shared('drafts', () =>
  cached((store: Store) => createStore(draftSource(store))),
);

const draftOf = (store: Store): Store => draftStores()(store);

const mapFields = <From, To>(
  fields: Record<string, From>,
  map: (value: From, name: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, map(value, name)]));

function writeDraft(binding: Binding, update: Update<Fields>, callOptions?: Options): void {
  const { schema, scope } = binding;
  const draft = draftOf(binding.store);
  function toPatch(values: Fields): Fields {
    if (typeof update !== 'function') return mapFields(update ?? {}, (value) => value ?? null);
    const defaults = mapFields(schema, (parser) =>
      ownValue(parser, { value: parser.defaultValue }),
    );
    const current = mapFields(defaults, (value, name) => values[name] ?? value);
    return mapFields(update(current, defaults) ?? {}, (value) => value ?? null);
  }
  // The other options and settings are about the URL.
  const options = { readBack: optionsOf(binding, undefined, callOptions).readBack };
  const { settings: outer } = scope;
  const settings = outer && {
    ...outer,
    latest: () => ({}),
    withProcess: () => writeChanges,
  };
  void setValues({ ...binding, options, scope: { ...scope, settings }, store: draft }, toPatch);
  if (import.meta.env.DEV) checkForProxy(update, binding);
  draft.flush();
}

const setState = (binding: Binding, update: Update<Fields>): void => writeDraft(binding, update);

function setUrl(
  binding: Binding,
  update: Update<Fields> = {},
  callOptions?: Options,
): Promise<URLSearchParams> {
  writeDraft(binding, update, callOptions);
  const [url, draft] = [binding.store.read(), draftOf(binding.store).read()];
  const names = Object.keys(binding.schema);
  const drafted = names.filter(
    (name) => !sameList(textsOf(binding, url, name), textsOf(binding, draft, name)),
  );
  // With nothing new, one key is still written, so that the router loads again.
  const isReload = !drafted.length && optionsOf(binding, undefined, callOptions).shallow === false;
  const values = (isReload ? names.slice(0, 1) : drafted).map(
    (name) => [name, readKey(binding, draft, name).value] as const,
  );
  // The draft has the values that were set. These are read from its text.
  const optionsFor = (parser: AnyParser): Options =>
    optionsOf(binding, parser, { ...callOptions, clearOnDefault: true, readBack: true });
  return writeValues(binding, Object.fromEntries(values), { optionsFor });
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
  options?: UrlOptions & TrackOption & KeyOptions<State>,
): UrlState<State> {
  const schema = useMemo(() => mapFields(defaults as Fields, parserLike), [defaults]);
  const binding = useBinding(schema, options, { shownStore: draftOf });
  const lens = new DefaultsLens(binding, reporterOf(binding));
  return {
    urlState: useView(binding, lens).shown,
    setState: useSetter(binding, setState),
    setUrl: useSetter(binding, setUrl),
    reset: useSetter(binding, reset),
  } as UrlState<State>;
}
