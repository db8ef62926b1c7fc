// What routers keep in `history.state` to find their way Back and Forward. A write must keep these
// marks right with or without an adapter, so the plain source and the adapters both come here.
import { withSearch } from '../../query/url.js';

export interface RouterMarks {
  /** Next's App Router marks its own calls with this. */
  __NA?: boolean;
  /** Next's Pages Router. On Back it navigates to `url`, and shows `as`. */
  __N?: boolean;
  url: string;
  as: string;
  /** React Router: the entry's position in the history, and its ID. */
  idx?: number;
  key?: string;
  /** The same for TanStack Router. */
  __TSR_index?: number;
  __TSR_key?: string;
}

export const hasAppRouterMark = (): boolean => !!(history.state as RouterMarks | null)?.__NA;

/**
 * Makes a history call that Next's App Router takes note of, which it does only if its mark is
 * missing. Next then puts the mark back. Before it has patched history, we must do that ourselves.
 */
export function callForAppRouter(state: object, call: (state: object) => void): void {
  call({ ...state, __NA: false });
  if (!hasAppRouterMark()) history.replaceState(state, '');
}

/** The Pages Router's marks for an entry at this URL. Behind a mask, its own query is another. */
export function withPagesRouterUrl(state: RouterMarks, href: string, own?: string): RouterMarks {
  const { pathname, search, hash } = new URL(href);
  return { ...state, as: pathname + search + hash, url: withSearch(state.url, own ?? search) };
}

/**
 * The `history.state` for the entry that we are about to write. It keeps all that the current entry
 * has, as a router may answer Back only for entries with a mark of its own.
 */
export function nextEntryState(href: string, isPush: boolean): RouterMarks | null {
  const state = history.state as RouterMarks | null;
  if (state?.__N) return withPagesRouterUrl(state, href);
  if (!isPush || state?.__NA) return state;

  const index = (['idx', '__TSR_index'] as const).find((name) => state?.[name] !== undefined);
  const key = String(Math.random());
  return index ? { ...state!, key, __TSR_key: key, [index]: state![index]! + 1 } : state;
}
