import { parseQuery, searchOf, valuesOf, type Texts } from '../../query/query.js';

export type Search = Record<string, unknown>;

/** The router's options for turning a query into values, and back. */
export type SearchOptions = {
  parseSearch: (search: string) => Search;
  stringifySearch: (values: Search) => string;
};

/** What `keepQueryText` and the provider know of each other. */
export interface TextKeeper {
  /** The options that it wraps. */
  inner: SearchOptions;
  /** The router's query as text, once a provider has rendered. */
  currentSearch?: () => string;
}

/** By the `stringifySearch` that `keepQueryText` gave. */
export const textKeepers = /* @__PURE__ */ new WeakMap<object, TextKeeper>();

/** What the router reads a key's texts as. */
export const routerValue = (options: SearchOptions, texts: Texts): unknown =>
  options.parseSearch(searchOf([['key', texts]])).key;

/** What the router writes for a value. */
export const routerTexts = (options: SearchOptions, value: unknown): Texts =>
  valuesOf(parseQuery(options.stringifySearch({ key: value })), 'key');
