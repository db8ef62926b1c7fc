import { splitUrl, withSearch } from '../query/url.js';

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
  /** TanStack Router. */
  __TSR_index?: number;
}

/** The `history.state` for the entry that we are about to write. */
export function entryState(href: string, isPush: boolean): unknown {
  const state = history.state as RouterState | null;
  if (state?.__N) {
    const as = href.slice(location.origin.length);
    return { ...state, as, url: withSearch(state.url, splitUrl(as)[1]) };
  }
  if (!isPush || state?.__NA) return state;

  const key = Math.random().toString(36).slice(2);
  if (state?.idx !== undefined) return { ...state, key, idx: state.idx + 1 };
  if (state?.__TSR_index !== undefined) {
    return { ...state, key, __TSR_key: key, __TSR_index: state.__TSR_index + 1 };
  }
  return null;
}
