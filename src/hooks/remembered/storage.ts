import { diagnose } from '../../diagnostics/stream.js';
import { parseQuery, searchOf, type Query } from '../../query/query.js';
import type { Binding } from '../../react/delivery/binding.js';
import { optionsOf } from '../../react/writing/setter.js';
import { urlKeyOf } from '../../schema/keys/url-keys.js';
import { textsOf } from '../../schema/keys/find-key.js';
import { readKey } from '../../schema/reading/read-key.js';
import type { Write, Writes } from '../../store/write.js';

export type StorageOptions = {
  /** The key in storage. */
  name: string;
  /** The default is `localStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem'> | undefined;
};

/** Storage can be full, blocked or missing, and the page works all the same. */
function tryStorage<T>(
  { name, storage }: StorageOptions,
  run: (storage: NonNullable<StorageOptions['storage']>) => T,
): T | undefined {
  try {
    return run(storage ?? localStorage);
  } catch (error) {
    if (import.meta.env.DEV) {
      const message = `Cannot use the storage for "${name}".`;
      diagnose('advice', { symptom: 'filters-are-not-remembered', message, error });
    }
  }
}

export const savedText = (where: StorageOptions): string =>
  tryStorage(where, (storage) => storage.getItem(where.name)) ?? '';

/** The writes that bring back those of the saved values that are still valid. */
export function load(binding: Binding, where: StorageOptions): Writes {
  const query = parseQuery(savedText(where));
  const process = binding.scope.settings?.process();
  const writes = new Map<string, Write>();
  for (const [name, parser] of Object.entries(binding.schema)) {
    const { texts, refusal, value } = readKey(binding, query, name);
    const { shallow } = optionsOf(binding, parser);
    // A validator's fallback stands in for invalid text, where a list keeps its good items.
    if (!texts || (refusal && !Array.isArray(value))) continue;
    const key = urlKeyOf(binding, name);
    const values = binding.format?.write?.(key, texts, parser) ?? texts;
    writes.set(key, { values, options: { shallow }, process });
  }
  return writes;
}

/** A schema's part of a query, as it is saved. */
export const savedForm = (binding: Binding, query: Query): string =>
  searchOf(
    Object.keys(binding.schema).map((name) => [
      urlKeyOf(binding, name),
      textsOf(binding, query, name),
    ]),
  );

export function save(binding: Binding, where: StorageOptions, query: Query): void {
  tryStorage(where, (storage) => storage.setItem(where.name, savedForm(binding, query)));
}
