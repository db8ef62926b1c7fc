import type { SourceWriteOptions } from './source.js';

/** Whether a write adds a history entry. */
export type HistoryOptions = 'replace' | 'push';

/** How long a write waits for the URL. Make one with `debounce` or `throttle`. */
export interface LimitUrlUpdates {
  method: 'debounce' | 'throttle';
  timeMs: number;
}

/** How a value is written. A call beats the parser, which beats the hook, then the provider. */
export interface Options {
  /** `'push'` adds a history entry. The default is `'replace'`. */
  history?: HistoryOptions;
  /** Scrolls to the top. The default is `false`. */
  scroll?: boolean;
  /** `false` asks the router to run its loaders or server components. The default is `true`. */
  shallow?: boolean;
  /** Leaves a value that equals its default out of the URL. The default is `true`. */
  clearOnDefault?: boolean;
  /** From `useTransition`: it stays pending while a `shallow: false` write loads. */
  startTransition?: (callback: () => void) => void;
  /** Delays the URL. Components see the value at once all the same. */
  limitUrlUpdates?: LimitUrlUpdates;
  /** Short for `limitUrlUpdates: throttle(ms)`. */
  throttleMs?: number;
  /**
   * With `false`, hooks give the very value that was set, and not what its text reads back as. A
   * value that cannot be written then removes the key, instead of throwing. The default is `true`.
   */
  readBack?: boolean;
}

/**
 * Writes the URL once the value has been left alone for this long.
 *
 * @example
 * setSearch(text, { limitUrlUpdates: debounce(300) });
 */
export const debounce = (timeMs: number): LimitUrlUpdates => ({ method: 'debounce', timeMs });

/**
 * Writes the URL no sooner than this long after the write before.
 *
 * @example
 * setZoom(zoom, { limitUrlUpdates: throttle(500) });
 */
export const throttle = (timeMs: number): LimitUrlUpdates => ({ method: 'throttle', timeMs });

/**
 * No delay beyond what the browser's limits need. It overrides a debounce for one call.
 *
 * @example
 * setSearch(null, { limitUrlUpdates: defaultRateLimit });
 */
export const defaultRateLimit: LimitUrlUpdates = /* @__PURE__ */ throttle(0);

/** Merges levels of options, the weakest first. `undefined` overrides nothing. */
export function mergeOptions(...levels: (Options | undefined)[]): Options {
  const merged: Record<string, unknown> = {};
  for (const level of levels) {
    if (level?.throttleMs !== undefined) merged.limitUrlUpdates = throttle(level.throttleMs);
    for (const name in level) {
      if (level[name as keyof Options] !== undefined) merged[name] = level[name as keyof Options];
    }
  }
  return merged;
}

/** What a source gets for a write that asks for nothing special. */
export const PLAIN_WRITE: SourceWriteOptions = {
  history: 'replace',
  scroll: false,
  shallow: true,
  leaving: false,
  transitions: [],
};

/** From what the user gives to what a source gets. */
export const toSourceOptions = (options: Options): SourceWriteOptions => ({
  history: options.history === 'push' ? 'push' : 'replace',
  scroll: !!options.scroll,
  shallow: options.shallow !== false,
  leaving: false,
  transitions: options.startTransition ? [options.startTransition] : [],
});

/** When writes land together, each gets what it asked for. */
export const combineOptions = (a = PLAIN_WRITE, b = PLAIN_WRITE): SourceWriteOptions => ({
  history: a.history === 'push' ? 'push' : b.history,
  scroll: a.scroll || b.scroll,
  shallow: a.shallow && b.shallow,
  leaving: false,
  transitions: [...new Set([...a.transitions, ...b.transitions])],
});
