import { toSearchParams } from '../../query/encoding.js';
import { checkLength } from '../../query/length.js';
import { applyChanges, type Change, type Query } from '../../query/query.js';
import type { Store } from '../../store/store.js';
import type { Writes } from '../../store/write-queue.js';
import { messageOf, sameValue, serializeValue } from '../parsers/run-parser.js';
import type { TypedWrite } from './without-read-back.js';
import { urlKeyOf, own, parserOf, urlKeysOf, type Mapping } from '../keys/url-keys.js';
import { locate, spellingsOf } from '../keys/find-key.js';
import type { Options } from '../options.js';
import { readKey } from '../reading/read-key.js';
import type { AnyParser } from '../types.js';

/** A value that cannot be written. */
export interface Refusal {
  key: string;
  value: unknown;
  parser: AnyParser;
  options: Options;
  cause: unknown;
}

export function throwRefusal({ key, cause }: Refusal): never {
  throw new Error(`[tracked-params] Cannot write "${key}": ${messageOf(cause)}`, { cause });
}

/**
 * The changes to a query that set some values of a schema, or clear all of them for `null`.
 *
 * @param onRefusal Throws, or else the key is removed.
 */
export function changesFor(
  mapping: Mapping,
  query: Query,
  patch: Record<string, unknown> | null = {},
  optionsFor: (parser: AnyParser, name: string) => Options,
  onRefusal: (refusal: Refusal) => void = throwRefusal,
): Writes {
  const changes = new Map<string, TypedWrite>();
  const isInPatch = (name: string): boolean => !patch || own(patch, name) !== undefined;

  function change(
    name: string,
    texts: string[],
    options: Options,
    given?: TypedWrite['given'],
  ): void {
    const [key, ...aliases] = urlKeysOf(mapping, name);
    // A spelling such as `tags[]` is removed too, if it was being read or would be once this key is
    // gone.
    const isOutranked = texts.length && [key!, ...aliases].some((key) => query.values.has(key));
    const spellings = isOutranked ? [] : spellingsOf(mapping, query, name);
    changes.set(key!, { options, values: texts, given });
    for (const other of [...aliases, ...spellings]) changes.set(other, { options, values: [] });
  }

  function resetOthers(name: string, value: unknown, options: Options): void {
    const parser = parserOf(mapping, name);
    if (!parser?.resets) return;
    const next: unknown = value === undefined ? (parser.defaultValue ?? null) : value;
    const isSame = sameValue(parser, readKey(mapping, query, name).value, next);
    for (const other of parser.resets) {
      // Reset an absent key too: an earlier reset of it may still be debounced, and must wait as
      // long as this.
      const isPresent = !!locate(mapping, query, other);
      const isChanged = changes.has(urlKeyOf(mapping, other));
      if (isInPatch(other) || isChanged || (isSame && isPresent)) continue;
      // With the options of the key that caused it, so that both land in one write.
      change(other, [], options);
      resetOthers(other, undefined, options);
    }
  }

  function textsOrNone(key: string, value: unknown, parser: AnyParser, options: Options): string[] {
    try {
      const texts = textsFor(parser, value, options);
      // The store would refuse the whole write for this.
      if (options.readBack === false) {
        const all = new Map<string, Change>([...changes, [key, { values: texts }]]);
        checkLength(query.search, applyChanges(query, all).search, all);
      }
      return texts;
    } catch (cause) {
      onRefusal({ key, value, parser, options, cause });
      return [];
    }
  }

  for (const name of Object.keys(patch ?? mapping.schema)) {
    const parser = parserOf(mapping, name, locate(mapping, query, name)?.texts ?? []);
    if (!parser || !isInPatch(name)) continue;
    const value = patch?.[name];
    const options = optionsFor(parser, name);
    const texts = patch ? textsOrNone(urlKeyOf(mapping, name), value, parser, options) : [];
    const given = options.readBack === false && value != null ? { value, parser } : undefined;
    change(name, texts, options, given);
    resetOthers(name, texts.length ? value : undefined, options);
  }
  return changes;
}

function textsFor(parser: AnyParser, value: unknown, { clearOnDefault }: Options): string[] {
  if (clearOnDefault !== false && sameValue(parser, value, parser.defaultValue ?? null)) return [];
  if (value === null) return parser.nullToken === undefined ? [] : [parser.nullToken];
  return serializeValue(parser, value);
}

/** Makes a schema's writes. Resolves to the query, once they have settled. */
export const writeChanges = (store: Store, writes: Writes): Promise<URLSearchParams> =>
  store.write(writes).then(() => toSearchParams(store.source.read()));
