import type { Binding } from '../../react/delivery/binding.js';
import { optionsOf, writeValues } from '../../react/writing/setter.js';
import { editedField, focusedField } from '../../runtime/text-field.js';
import { serializeValue } from '../../schema/parsers/run-parser.js';
import { own, parserOf } from '../../schema/keys/url-keys.js';
import { locate } from '../../schema/keys/find-key.js';
import { ownValue } from '../../schema/reading/copy-for-reader.js';
import { readTexts, type Reading } from '../../schema/reading/read-key.js';
import type { AnyParser, Fields } from '../../schema/types.js';
import { isEmptyValue } from '../../schema/writing/value-texts.js';
import { changesFor } from '../../schema/writing/write-values.js';
import type { SchemaLens } from '../../schema/reading/schema-lens.js';

/** What both sides of a key held when they were last compared. */
export interface Seen {
  local: string;
  /** Absent while the URL has a value that is still to be offered. */
  url: string | undefined;
  /** The URL's value was given to the owner of the state, which has not changed it since. */
  isOffered: boolean;
}

const toValue = (parser: AnyParser, value: unknown): unknown =>
  value === undefined || isEmptyValue(parser, value) ? null : value;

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
  // A form library may report a letter some time after its event.
  const isTyped = (_: string, value: unknown): boolean =>
    value !== null && !history && !!(editedField() ?? focusedField());
  const writable = values.filter(([name, value]) => {
    if (optionsOf(binding, binding.schema[name]).readBack === false) return true;
    try {
      return changesFor(
        binding,
        binding.store.read(),
        { [name]: value },
        { optionsFor: () => ({}), isSetter: true, isTyped },
      );
    } catch (error) {
      console.error(error);
    }
  });
  try {
    if (!writable.length) return;
    void writeValues(binding, Object.fromEntries(writable), {
      optionsFor: (parser) => optionsOf(binding, parser, { history }),
      isTyped,
    });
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
  lens: SchemaLens,
  seen: Map<string, Seen>,
  values: Fields,
): Fields | undefined {
  const { schema, store } = binding;
  // From the text, as a value that was given may be the owner's own, and changed in place.
  const readingOf = (name: string): Reading =>
    readTexts(parserOf(binding, name)!, lens.read(store.read(), name).texts);
  const inUrl = (name: string): unknown => readingOf(name).value;
  const isLinked = (name: string): boolean => !!locate(binding, store.read(), name);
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
      const list = last && !last.isOffered ? edits : amendments;
      if (local !== url) list.push([name, value]);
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
    if (url !== last.url) {
      hasNews = true;
      last.isOffered = true;
    }
    last.url = url;
    if (last.isOffered) offers.push([name, ownValue(parser, readingOf(name))]);
  }
  return hasNews ? { ...values, ...Object.fromEntries(offers) } : undefined;
}
