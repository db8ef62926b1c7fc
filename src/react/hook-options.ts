import type { Options } from '../store/options.js';

export interface TrackOption {
  /**
   * `'reads'`, the default, gives a live Proxy, and renders for what is read from it. `'all'` gives
   * a plain object, which is new whenever one of its keys changes.
   */
  track?: 'reads' | 'all';
}

/** The options of a hook, or the defaults of a provider. */
export type HookOptions = Options & TrackOption;
