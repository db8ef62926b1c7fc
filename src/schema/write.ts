import type { Change, Query } from '../query/query.js';
import { messageOf, sameValue, serializeValue } from './codec.js';
import { own, urlKeysOf, type Mapping } from './keys.js';
import type { Options } from './options.js';
import { readKey } from './read.js';
import type { AnyParser } from './types.js';

/** The change to each key of the URL, and the options that it was made with. */
export type SchemaChanges = Map<string, Change & { options: Options }>;

/**
 * The changes to a query that set some values of a schema, or clear all of them for `null`.
 * Throws, naming the key, if a value cannot be written.
 */
export function changesFor(
  mapping: Mapping,
  query: Query,
  patch: Record<string, unknown> | null = {},
  optionsFor: (parser: AnyParser) => Options,
): SchemaChanges {
  const changes: SchemaChanges = new Map();
  const isGiven = (name: string): boolean => !patch || own(patch, name) !== undefined;
  const wasReset = new Set<string>();

  function change(name: string, value: unknown, texts: string[], options: Options): void {
    urlKeysOf(mapping, name).forEach((key, isAlias) =>
      changes.set(key, { options, values: isAlias ? [] : texts }),
    );
    const parser = own(mapping.schema, name);
    if (!parser?.resets) return;
    const next: unknown = texts.length ? value : (parser.defaultValue ?? null);
    const isSame = sameValue(parser, readKey(mapping, query, name), next);
    for (const other of parser.resets) {
      // An absent key may be an earlier reset that is still pending, and must keep step with this.
      const isPresent = urlKeysOf(mapping, other).some((key) => query.values.has(key));
      if (isGiven(other) || wasReset.has(other) || (isSame && isPresent)) continue;
      wasReset.add(other);
      // With the options of the key that caused it, so that both land in one write.
      change(other, null, [], options);
    }
  }

  for (const name of Object.keys(patch ?? mapping.schema)) {
    const parser = own(mapping.schema, name);
    if (!parser || !isGiven(name)) continue;
    const value = patch?.[name];
    const options = optionsFor(parser);
    try {
      change(name, value, patch ? textsFor(parser, value, options) : [], options);
    } catch (cause) {
      const [key] = urlKeysOf(mapping, name);
      throw new Error(`[tracked-params] Cannot write "${key}": ${messageOf(cause)}`, { cause });
    }
  }
  return changes;
}

function textsFor(parser: AnyParser, value: unknown, { clearOnDefault }: Options): string[] {
  if (clearOnDefault !== false && sameValue(parser, value, parser.defaultValue ?? null)) return [];
  if (value === null) return parser.nullToken === undefined ? [] : [parser.nullToken];
  return serializeValue(parser, value);
}
