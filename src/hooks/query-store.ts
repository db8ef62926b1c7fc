import { changedKeys, valuesOf } from '../query/query.js';
import { isolate } from '../runtime/callbacks.js';
import { keepGiven } from '../schema/writing/without-read-back.js';
import type { Mapping } from '../schema/keys/url-keys.js';
import { SchemaLens } from '../schema/reading/schema-lens.js';
import { mergeOptions, type KeyOptions, type Options } from '../schema/options.js';
import type { AnyParser, Fields, ParserMap, Patch, Values } from '../schema/types.js';
import { changesFor, writeChanges } from '../schema/writing/write-values.js';
import { browserStore } from '../sources/browser/browser-store.js';
import { storeOnScreen, watchScreen } from '../sources/on-screen.js';
import { follow } from '../store/follow.js';
import { paramWrites, toParams, type ParamInput } from '../store/params.js';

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
  write(values: Record<string, ParamInput>, options?: { history?: 'push' | 'replace' }): void;
  /** Calls the listener after any of these keys changes, or any key at all for `null`. */
  subscribe(keys: readonly string[] | null, listener: () => void): () => void;
  /** Puts pending writes in the URL now. */
  flush(): void;
}

type Update = Fields | null | ((current: Fields) => Fields | null);

const isSchema = (object: object): object is ParserMap =>
  Object.values(object).some(
    (value: Partial<AnyParser> | null) => typeof value?.parse === 'function',
  );

function readSchema(mapping: Mapping): Fields {
  const lens = new SchemaLens(mapping);
  const query = storeOnScreen().read();
  return Object.fromEntries(lens.names().map((name) => [name, lens.get(query, name).value]));
}

function writeSchema(
  mapping: Mapping,
  update: Update,
  options?: Options,
): Promise<URLSearchParams> {
  const store = storeOnScreen();
  const patch = typeof update === 'function' ? update(readSchema(mapping)) : update;
  const writes = changesFor(mapping, store.read(), patch, (parser) =>
    mergeOptions(parser.schemaOptions, parser, options),
  );
  store.observers.add(keepGiven);
  return writeChanges(store, writes);
}

function writeTexts(values: Record<string, ParamInput>, { history }: Options = {}): void {
  const store = storeOnScreen();
  store.writeNow(paramWrites(store.read(), Object.entries(values), { options: { history } }));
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
    if (typeof what === 'object') return readSchema({ ...options, schema: what });
    const query = storeOnScreen().read();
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
