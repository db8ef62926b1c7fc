import type { SourceWriteOptions } from './source.js';

/** Whether a write adds a history entry. */
export type HistoryOptions = 'replace' | 'push';

/** How long a write waits for the URL. Make one with `debounce`, `throttle` or `whenIdle`. */
export interface LimitUrlUpdates {
  method: 'debounce' | 'throttle';
  timeMs: number;
}

/** How a write reaches the URL. */
export interface WriteOptions {
  /** `'push'` adds a history entry. The default is `'replace'`. */
  history?: HistoryOptions | undefined;
  /** Scrolls to the top. The default is `false`. */
  scroll?: boolean | undefined;
  /** `false` asks the router to run its loaders or server components. The default is `true`. */
  shallow?: boolean | undefined;
  /** From `useTransition`: it stays pending while a `shallow: false` write loads. */
  startTransition?: ((callback: () => void) => void) | undefined;
  /** Delays the URL. Components see the value at once all the same. */
  limitUrlUpdates?: LimitUrlUpdates | undefined;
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

/** What a source gets for a write that asks for nothing special. */
export const PLAIN_WRITE: SourceWriteOptions = {
  history: 'replace',
  scroll: false,
  shallow: true,
  leaving: false,
  transitions: [],
};

/** From what the user gives to what a source gets. */
export const toSourceOptions = (options: WriteOptions): SourceWriteOptions => ({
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
