import type { Query, Texts } from '../query/query.js';
import { paramWrites } from '../store/params.js';
import type { Store } from '../store/store.js';
import type { Writes } from '../store/write.js';
import type { Lens } from '../tracking/lens.js';
import type { AnyParser } from './types.js';

/**
 * How links spell values, where we are not their only writer. It translates between a key's texts in
 * the link and those that its parser knows.
 */
export interface LinkFormat {
  read(key: string, texts: Texts, parser: AnyParser): Texts;
  write?(key: string, texts: Texts, parser: AnyParser): Texts;
}

/** An adapter's format, which also serves the readers and writers that have no parser. */
export interface SourceFormat extends LinkFormat {
  lens: Lens;
  asText(query: Query): Query;
  spell(writes: Writes): Writes;
}

export const formatOf = ({ source }: Store): SourceFormat | undefined =>
  (source as { format?: SourceFormat }).format;

/** A store's query, for code that reads plain text. */
export const readText = (store: Store): Query =>
  formatOf(store)?.asText(store.read()) ?? store.read();

/** Writes plain text to those keys that do not have it already. */
export function writeText(
  store: Store,
  inputs: Parameters<typeof paramWrites>[1],
  how: Parameters<typeof paramWrites>[2],
): void {
  const writes = paramWrites(readText(store), inputs, how);
  store.writeNow(formatOf(store)?.spell(writes) ?? writes);
}
