import { diagnose } from '../../diagnostics/stream.js';
import { valuesOf, type Texts } from '../../query/query.js';
import type { Binding } from '../../react/delivery/binding.js';
import { optionsOf } from '../../react/writing/setter.js';
import { problemOf } from '../../schema/reading/link-problems.js';
import { readKey } from '../../schema/reading/read-key.js';
import { browserStore } from '../../sources/browser/browser-store.js';
import { storeOnScreen } from '../../sources/on-screen.js';
import { defaultRateLimit } from '../../store/options.js';
import type { Store } from '../../store/store.js';
import { nameOf } from './fibers.js';
import type { Hook } from './hooks.js';
import { byComponent } from './readers.js';

/** A key of a query, or one that a hook looks for there. */
export interface KeyRow {
  key: string;
  texts: Texts;
  /** What the first typed hook that reads it makes of it. */
  parsed?: { value: unknown };
  pending?: string;
  invalid?: string;
  /** How many components of each name read it. */
  readers: Map<string, number>;
  write(texts: Texts): void;
}

/** The keys of one source. Most apps have only the page's. */
export interface KeyTable {
  title: string;
  rows: KeyRow[];
}

type Typed = [binding: Binding, name: string];

function whyPending({ pending }: Store, key: string): string | undefined {
  const write = pending.get(key);
  if (!write) return undefined;
  return write.dueAt === undefined
    ? 'waits for the browser to take another history call'
    : 'waits for its debounce or throttle';
}

/** With the options that the key's own setter has, so that a router loads if it would for that. */
function write(store: Store, key: string, values: Texts, [binding, name]: Typed | []): void {
  const own = binding && optionsOf(binding, binding.schema[name!]);
  const options = { ...own, limitUrlUpdates: defaultRateLimit };
  diagnose('set', { by: 'This panel' });
  store.writeNow(
    new Map([[key, { values, options, process: binding?.scope.settings?.process() }]]),
  );
}

function rowsOf(store: Store, hooks: Hook[]): KeyRow[] {
  const query = store.read();
  const found = new Map<string, { readers: KeyRow['readers']; typed: Map<unknown, Typed> }>();
  function entryOf(key: string): NonNullable<ReturnType<typeof found.get>> {
    if (!found.has(key)) found.set(key, { readers: new Map(), typed: new Map() });
    return found.get(key)!;
  }
  const present = [...query.values.keys(), ...store.pending.keys()];
  present.forEach(entryOf);

  for (const own of byComponent(hooks)) {
    const keys = new Set(own.some(({ also }) => also === 'every key') ? present : []);
    for (const { binding, keys: read } of own) {
      for (const [key, name] of read) {
        keys.add(key);
        const { typed } = entryOf(key);
        // Parsers that are written inline are all new, and a few stand for the rest.
        if (binding && typed.size < 10) typed.set(binding.schema[name!]!.parse, [binding, name!]);
      }
    }
    const name = nameOf(own[0]!.reader.component);
    for (const key of keys) {
      const { readers } = entryOf(key);
      readers.set(name, (readers.get(name) ?? 0) + 1);
    }
  }

  return [...found].map(([key, { readers, typed }]): KeyRow => {
    const readings = [...typed.values()].map(([binding, name]) => {
      const reading = readKey(binding, query, name);
      return { value: reading.value, problem: problemOf(binding, query, name, reading) };
    });
    return {
      key,
      readers,
      texts: valuesOf(query, key),
      parsed: readings[0],
      pending: whyPending(store, key),
      invalid: readings.find(({ problem }) => problem)?.problem!.invalid.cause,
      write: (texts) => write(store, key, texts, [...typed.values()][0] ?? []),
    };
  });
}

export function keyTables(hooks: Hook[]): KeyTable[] {
  const stores = new Set([storeOnScreen(), ...hooks.map((hook) => hook.store)]);
  return [...stores].map((store, index) => {
    const own = hooks.filter((hook) => hook.store === store);
    const other = store === browserStore() ? 'The URL, above the adapter' : `Source ${index + 1}`;
    return { title: index ? other : 'The page', rows: rowsOf(store, own) };
  });
}
