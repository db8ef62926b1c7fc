import { toSearchParams } from '../../query/encoding.js';
import { checkLength, isTooLong, mostLengthOf } from '../../query/length.js';
import { applyChanges, type Change, type Query, type Texts } from '../../query/query.js';
import type { Store } from '../../store/store.js';
import type { Writes } from '../../store/write.js';
import { messageOf, sameValue } from '../parsers/run-parser.js';
import { isDraft } from './drafts.js';
import type { TypedWrite } from './given-values.js';
import { isEmptyValue, NO_VALUE, textsFor, textsForTyped } from './value-texts.js';
import { urlKeyOf, own, parserOf, urlKeysOf, type Mapping } from '../keys/url-keys.js';
import { locate, spellingsOf, textsOf } from '../keys/find-key.js';
import type { Options } from '../options.js';
import { readKey } from '../reading/read-key.js';
import type { AnyParser } from '../types.js';

/** A value that cannot be written. */
export interface Refusal {
  key: string;
  value: unknown;
  options: Options;
  cause: unknown;
}

export function throwRefusal({ key, cause }: Refusal): never {
  throw new Error(`[tracked-params] Cannot write "${key}": ${messageOf(cause)}`, { cause });
}

/** How one call writes. */
export interface Writer {
  optionsFor(parser: AnyParser, name: string): Options;
  /** Otherwise it builds a link, in which an empty value is a mistake. */
  isSetter?: boolean;
  /** Whether the user is typing this value. It is then never refused. */
  isTyped?(name: string, value: unknown): boolean;
  /** Throws, or else the key is removed. */
  onRefusal?(refusal: Refusal): void;
}

/** The changes to a query that set some values of a schema, or clear all of them for `null`. */
export function changesFor(
  mapping: Mapping,
  query: Query,
  patch: Record<string, unknown> | null = {},
  { optionsFor, isSetter, isTyped, onRefusal = throwRefusal }: Writer,
): Writes {
  const changes = new Map<string, TypedWrite>();
  // The query cannot be longer than this after the changes so far.
  let mostLength = query.search.length;
  const isInPatch = (name: string): boolean => !patch || own(patch, name) !== undefined;

  function change(name: string, write: TypedWrite): void {
    const { values: texts, options } = write;
    const [key, ...aliases] = urlKeysOf(mapping, name);
    // A spelling such as `tags[]` is removed too, if it was being read or would be once this key is
    // gone.
    const isOutranked = texts.length && [key!, ...aliases].some((key) => query.values.has(key));
    const spellings = isOutranked ? [] : spellingsOf(mapping, query, name);
    changes.set(key!, write);
    mostLength += mostLengthOf(key!, texts);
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
      change(other, { values: [], options });
      resetOthers(other, undefined, options);
    }
  }

  function textsOrNone(key: string, value: unknown, parser: AnyParser, options: Options): Texts {
    try {
      const texts = textsFor(parser, value, options);
      // The store would refuse the whole write for this.
      if (options.readBack === false && isTooLong(mostLength + mostLengthOf(key, texts))) {
        const all = new Map<string, Change>([...changes, [key, { values: texts }]]);
        checkLength(query.search, applyChanges(query, all).search, all);
      }
      return texts;
    } catch (cause) {
      onRefusal({ key, value, options, cause });
      return [];
    }
  }

  function writeFor(name: string, set: unknown, parser: AnyParser, options: Options): TypedWrite {
    const key = urlKeyOf(mapping, name);
    const value = set === NO_VALUE ? null : set;
    const isShared = options.readBack === false;
    if (!isShared && (isTyped?.(name, value) || isDraft(key, value, !isSetter))) {
      const { texts, isExact } = textsForTyped(parser, set, options);
      const draft = isExact ? undefined : { value, parser, shownTo: mapping.subscription };
      return { values: texts, options, given: draft };
    }
    const given =
      isShared && value !== null ? { value, parser, shownTo: 'all' as const } : undefined;
    const isEmpty = isSetter && isEmptyValue(parser, set);
    return { values: isEmpty ? [] : textsOrNone(key, set, parser, options), options, given };
  }

  for (const name of Object.keys(patch ?? mapping.schema)) {
    const parser = parserOf(mapping, name, textsOf(mapping, query, name));
    if (!parser || !isInPatch(name)) continue;
    const options = optionsFor(parser, name);
    const write = patch ? writeFor(name, patch[name], parser, options) : { values: [], options };
    const spelt = mapping.format?.write?.(urlKeyOf(mapping, name), write.values, parser);
    change(name, spelt ? { ...write, values: spelt } : write);
    resetOthers(name, write.values.length ? patch![name] : undefined, options);
  }
  return changes;
}

/** Makes a schema's writes. Resolves to the query, once they have settled. */
export const writeChanges = (store: Store, writes: Writes): Promise<URLSearchParams> =>
  store.write(writes).then(() => toSearchParams(store.source.read()));
