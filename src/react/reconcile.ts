import { parseValues, serializeValue } from '../schema/codec.js';
import { own, urlKeysOf } from '../schema/keys.js';
import type { AnyParser } from '../schema/types.js';
import { changesFor } from '../schema/write.js';
import type { Lens } from '../tracking/lens.js';
import type { Binding } from './binding.js';
import { setValues } from './use-setter.js';

type Fields = Record<string, unknown>;

/** What both sides of a key held when they were last compared. */
export interface Seen {
  local: string;
  /** Absent while the URL has a value that is still to be offered. */
  url: string | undefined;
  /** The URL's value was given to the owner of the state, which has not changed it since. */
  isOffered: boolean;
}

/** Forms give `NaN`, an invalid Date or `''` for an empty number or date field. */
function toValue(parser: AnyParser, value: unknown): unknown {
  const isBlank =
    value === undefined ||
    Number.isNaN(value instanceof Date ? +value : value) ||
    (value === '' && parseValues(parser, ['']).problem);
  return isBlank ? null : value;
}

/** Values are remembered as text, because form libraries change arrays in place. */
function toText(parser: AnyParser, value: unknown): string {
  try {
    return JSON.stringify(value === null ? null : serializeValue(parser, value));
  } catch (error) {
    return String(error);
  }
}

/** Writes the values that can be written. There is no caller to throw the others to. */
function write(binding: Binding, values: [string, unknown][], history?: 'replace'): void {
  const writable = values.filter(([name, value]) => {
    try {
      return changesFor(binding, binding.store.read(), { [name]: value }, () => ({}));
    } catch (error) {
      console.error(error);
    }
  });
  try {
    if (writable.length) void setValues(binding, Object.fromEntries(writable), { history });
  } catch (error) {
    console.error(error);
  }
}

/**
 * Compares local values and the URL with what was last seen of each, and writes the local changes.
 * Where both changed, the URL wins. Returns the whole new values if the local ones must change.
 */
export function reconcile(
  binding: Binding,
  lens: Lens,
  seen: Map<string, Seen>,
  values: Fields,
): Fields | undefined {
  const { schema, store } = binding;
  const inUrl = (name: string): unknown => lens.get(store.read(), name);
  const isLinked = (name: string): boolean =>
    urlKeysOf(binding, name).some((key) => store.read().values.has(key));
  const edits: [string, unknown][] = [];
  // Initial values, and the owner's corrections of a link, are not steps that the user took.
  const amendments: [string, unknown][] = [];

  for (const [name, parser] of Object.entries(schema)) {
    const value = toValue(parser, own(values, name));
    const [local, url] = [toText(parser, value), toText(parser, inUrl(name))];
    const last = seen.get(name);
    if (last ? url !== last.url : isLinked(name)) {
      const isKnown = local === url && !last?.isOffered;
      seen.set(name, { local, url: isKnown ? url : undefined, isOffered: false });
    } else if (local !== last?.local) {
      seen.set(name, { local, url, isOffered: false });
      if (local !== url) (last && !last.isOffered ? edits : amendments).push([name, value]);
    }
  }

  const withoutResets = amendments.map(([name]) => [name, { ...schema[name], resets: [] }]);
  write(
    { ...binding, schema: Object.fromEntries(withoutResets) as typeof schema },
    amendments,
    'replace',
  );
  write(binding, edits);
  // What we wrote may read back rounded or as the default. That must not disturb the field.
  for (const [name] of [...amendments, ...edits]) {
    seen.get(name)!.url = toText(schema[name]!, inUrl(name));
  }

  let hasNews = false;
  const offers: [string, unknown][] = [];
  for (const [name, parser] of Object.entries(schema)) {
    const last = seen.get(name)!;
    const url = toText(parser, inUrl(name));
    if (url !== last.url) hasNews = last.isOffered = true;
    last.url = url;
    if (last.isOffered) offers.push([name, inUrl(name)]);
  }
  return hasNews ? { ...values, ...Object.fromEntries(offers) } : undefined;
}
