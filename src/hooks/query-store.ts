import { changedKeys, valuesOf } from '../query/query.js';
import { isolate } from '../runtime/callbacks.js';
import {
  answersIn,
  resolveUpdate,
  toFields,
  unlessUntouched,
  writePatch,
  type Update,
} from '../schema/writing/update-values.js';
import { formatOf, readText, writeText } from '../schema/format.js';
import type { Mapping } from '../schema/keys/url-keys.js';
import { optionsOfKey, type KeyOptions, type Options } from '../schema/options.js';
import type { AnyParser, ParserMap, Patch, Values } from '../schema/types.js';
import { browserStore } from '../sources/browser/browser-store.js';
import { storeOnScreen, watchScreen } from '../sources/on-screen.js';
import { follow } from '../store/follow.js';
import { toParams, type ParamInput } from '../store/params.js';

/** The query of the page on screen, for code outside React. */
export interface QueryStore {
  /** A copy of the whole query, pending writes included. An absent key reads as `[]`. */
  read(): Record<string, string[]>;
  /** A copy of one key's values. */
  read(key: string): string[];
  /** A copy of a schema's values. */
  read<Schema extends ParserMap>(schema: Schema, options?: KeyOptions<Schema>): Values<Schema>;
  /** Sets some of a schema's values, as the setter of `useQueryStates` does. */
  write<Schema extends ParserMap>(
    schema: Schema,
    values: Patch<Schema> | ((current: Values<Schema>) => Patch<Schema>),
    options?: Options & KeyOptions<Schema>,
  ): Promise<URLSearchParams>;
  /** Changes these keys and keeps the rest. It replaces the entry, unless told to push. */
  write(values: Record<string, ParamInput>, options?: Pick<Options, 'history'>): void;
  /** Calls the listener after any of these keys changes, or any key at all for `null`. */
  subscribe(keys: readonly string[] | null, listener: () => void): () => void;
  /** Puts pending writes in the URL now. */
  flush(): void;
}

const isSchema = (object: object): object is ParserMap =>
  Object.values(object).some(
    (value: Partial<AnyParser> | null) => typeof value?.parse === 'function',
  );

function writeSchema(keys: Mapping, update: Update, options?: Options): Promise<URLSearchParams> {
  const store = storeOnScreen();
  const mapping = { ...keys, format: formatOf(store) };
  const [patch, untouched] = resolveUpdate(mapping, store, update);
  return writePatch(mapping, store, patch, {
    optionsFor: (parser, name) =>
      unlessUntouched(optionsOfKey(undefined, undefined, parser, options), untouched.has(name)),
  });
}

function writeTexts(values: Record<string, ParamInput>, { history }: Options = {}): void {
  writeText(storeOnScreen(), Object.entries(values), { options: { history } });
}

/**
 * The store behind the hooks, for code outside React.
 *
 * @example
 * const stop = queryStore.subscribe(['page'], () => console.log(queryStore.read('page')));
 * queryStore.write({ page: '2' }, { history: 'push' });
 */
export const queryStore: QueryStore = {
  read: ((what?: string | ParserMap, options?: KeyOptions) => {
    const store = storeOnScreen();
    if (typeof what === 'object') {
      const mapping = { ...options, schema: what, format: formatOf(store) };
      return toFields(answersIn(mapping, store.read()));
    }
    const query = readText(store);
    return what === undefined ? toParams(query) : [...valuesOf(query, what)];
  }) as QueryStore['read'],

  write: ((first: object, second?: object, options?: Options & KeyOptions) =>
    isSchema(first)
      ? writeSchema({ ...options, schema: first }, second as Update, options)
      : writeTexts(first as Record<string, ParamInput>, second)) as QueryStore['write'],

  subscribe(keys, listener) {
    const ownKeys = keys ? [...keys] : undefined;
    let store = storeOnScreen();
    // Changes from before the subscription are not news.
    let seen = store.read();

    function onChange(): void {
      const before = seen;
      seen = store.read();
      const isNews = ownKeys
        ? changedKeys(before, seen, ownKeys).length > 0
        : before.search !== seen.search;
      if (isNews && stopListening) isolate(listener);
    }

    let stopListening: (() => void) | undefined = follow(store, onChange, ownKeys);
    const stopWatching = watchScreen(() => {
      if (store === storeOnScreen()) return;
      stopListening?.();
      store = storeOnScreen();
      stopListening = follow(store, onChange, ownKeys);
      onChange();
    });
    return () => {
      stopWatching();
      stopListening?.();
      stopListening = undefined;
    };
  },

  flush() {
    // Hooks above an adapter are on the browser's store.
    browserStore().flush();
    storeOnScreen().flush();
  },
};
