import type { Options } from '../store/options.js';

/** The options of one key in a schema. */
export interface ParserOptions extends Options {
  /** Keys of the schema that go back to their defaults when this value changes. */
  resets?: readonly string[];
  /** Former names of this key. They are read when it is absent, and removed when it is written. */
  aliases?: readonly string[];
  /** Makes this key a filter for `useFilters`. */
  filter?: { label: string };
}

/** The URL's names for the keys of a schema. */
export type UrlKeys<Schema> = Partial<Record<keyof Schema, string>>;

/** How the keys of a schema are named in the URL. */
export interface KeyOptions<Schema = Record<string, unknown>> {
  /** Other names for keys, such as `{ latitude: 'lat' }`. */
  urlKeys?: UrlKeys<Schema>;
  /** Goes before every name: `'users.'` gives `?users.page=2`. */
  prefix?: string;
}
