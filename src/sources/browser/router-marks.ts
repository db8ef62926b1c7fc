import { withSearch } from '../../query/url.js';

/** The fields of `history.state` that routers need to find their way Back and Forward. */
export interface RouterState {
  /** Next's App Router. */
  __NA?: boolean;
  /** Next's Pages Router, which navigates to `url` and `as` on Back. */
  __N?: boolean;
  url: string;
  as: string;
  /** React Router. */
  idx?: number;
  key?: string;
  /** TanStack Router. */
  __TSR_key?: string;
  __TSR_index?: number;
}

/**
 * The `history.state` for the entry that we are about to write. It keeps all that the current entry
 * has, as a router may answer Back only for entries with a mark of its own.
 */
export function entryState(href: string, isPush: boolean): RouterState | null {
  const state = history.state as RouterState | null;
  if (state?.__N) {
    const { pathname, search, hash } = new URL(href);
    return { ...state, as: pathname + search + hash, url: withSearch(state.url, search) };
  }
  if (!isPush || state?.__NA) return state;

  const index = (['idx', '__TSR_index'] as const).find((name) => state?.[name] !== undefined);
  const key = String(Math.random());
  return index ? { ...state!, key, __TSR_key: key, [index]: state![index]! + 1 } : state;
}
