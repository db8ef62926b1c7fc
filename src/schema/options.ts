import { throttle, type WriteOptions } from '../store/options.js';

/** How a value is written. Give these to a provider, a hook, a parser or a call: the last wins. */
export interface Options extends WriteOptions {
  /** Leaves a value that equals its default out of the URL. The default is `true`. */
  clearOnDefault?: boolean | undefined;
  /** Short for `limitUrlUpdates: throttle(ms)`. */
  throttleMs?: number | undefined;
  /**
   * With `false`, hooks give the very value that was set, and not what its text reads back as. A
   * value that cannot be written then removes the key, instead of throwing. The default is `true`.
   */
  readBack?: boolean | undefined;
}

/** What a hook renders for. */
export interface TrackOption {
  /**
   * `'reads'`, the default, gives a live Proxy, and renders for what is read from it. `'all'` gives
   * a plain object, which is new whenever one of its keys changes.
   */
  track?: 'reads' | 'all' | undefined;
}

/** The options of a hook, or the defaults of a provider. */
export type HookOptions = Options & TrackOption;

/** The options of one key in a schema. */
export interface ParserOptions extends Options {
  /** Keys of the schema that go back to their defaults when this value changes. */
  resets?: readonly string[] | undefined;
  /** Former names of this key. They are read when it is absent, and removed when it is written. */
  aliases?: readonly string[] | undefined;
  /** Makes this key a filter for `useFilters`. */
  filter?: { label: string } | undefined;
}

/** The URL's names for the keys of a schema. */
export type UrlKeys<Schema> = Partial<Record<keyof Schema, string | undefined>>;

/** How the keys of a schema are named in the URL. */
export interface KeyOptions<Schema = Record<string, unknown>> {
  /** Other names for keys, such as `{ latitude: 'lat' }`. */
  urlKeys?: UrlKeys<Schema> | undefined;
  /** Goes before every name: `'users.'` gives `?users.page=2`. */
  prefix?: string | undefined;
}

/** Merges levels of options, the weakest first. `undefined` overrides nothing. */
export function mergeOptions<Level extends object = HookOptions>(
  ...levels: (NoInfer<Level & Options> | undefined)[]
): Level {
  const merged: Record<string, unknown> = {};
  for (const level of levels) {
    if (level?.throttleMs !== undefined) merged.limitUrlUpdates = throttle(level.throttleMs);
    for (const name in level) {
      if (level[name as keyof Options] !== undefined) merged[name] = level[name as keyof Options];
    }
  }
  return merged as Level;
}

/** The options for one key or, without a parser, for the hook. This is the order of their levels. */
export const optionsOfKey = (
  provider: Options | undefined,
  hook: Options | undefined,
  parser?: Options & { schemaOptions?: Options },
  call?: Options,
): Options => mergeOptions(provider, parser?.schemaOptions, hook, parser, call);
