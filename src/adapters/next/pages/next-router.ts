import type { Keys } from '../../shared/segments.js';

/** The Pages Router, as far as we use it. */
export interface PagesRouter {
  /** The page's file path, such as `/items/[id]`. */
  route: string;
  asPath: string;
  basePath: string;
  locale?: string;
  locales?: string[];
  defaultLocale?: string;
  isReady: boolean;
  query: Record<string, string | string[] | undefined>;
  replace(url: string, as: string, options: ChangeOptions): Promise<unknown>;
  events: Record<'on' | 'off', (type: string, listener: () => void) => void>;
  /** Undocumented. The function that the app gave to `beforePopState`. */
  _bps?: unknown;
  /** Undocumented. All navigation goes through it. */
  change?(method: string, url: string, as: string, options: ChangeOptions): Promise<unknown>;
}

export interface ChangeOptions {
  shallow?: boolean;
  scroll?: boolean;
  /** The router's own: it found the route from the URL, through any rewrite. */
  _shouldResolveHref?: boolean;
  /** Ours, which the router keeps in the entry: we gave it the route that a rewrite had led to. */
  isRewritten?: boolean;
  /**
   * Ours too: identifies the load whose data the entry had, so that Back knows whether to load
   * again.
   */
  loadId?: number;
  /** Ours, under `NuqsAdapter`: the keys that hooks have on this path, and that the URL does not say. */
  hidden?: { path: string; search: string };
}

/** Gives the router as it is now. */
export type RouterOf = () => PagesRouter;

/** The one router behind the copies that `useRouter` gives, which Next does not document. */
export const liveRouter = (): PagesRouter | undefined =>
  (globalThis as { next?: { router?: PagesRouter } }).next?.router;

/** The router's values for these keys, by default all. */
export const keysInRouter = (
  { query }: Pick<PagesRouter, 'query'>,
  keys = Object.keys(query),
): Keys => keys.map((key) => [key, [query[key] ?? []].flat()]);

/** A path, split into the base path and locale, and the part that routes match. */
export function splitPathname(
  { basePath, locales = [] }: PagesRouter,
  pathname = location.pathname,
): [prefix: string, path: string] {
  const prefix =
    locales
      .map((locale) => `${basePath}/${locale}`.toLowerCase())
      .find((localised) => `${pathname.toLowerCase()}/`.startsWith(`${localised}/`)) ?? basePath;
  return [pathname.slice(0, prefix.length), pathname.slice(prefix.length) || '/'];
}

/** The locale that the browser's URL stands for. */
export function localeOf(router: PagesRouter): string {
  const named = splitPathname(router)[0].slice(router.basePath.length + 1);
  return (named || (router.defaultLocale ?? '')).toLowerCase();
}

type PageData = Partial<Record<'page' | 'gssp' | 'gip' | 'appGip' | 'gsp', unknown>>;

/** How the first page was made, which Next does not document. */
function pageData(): PageData | undefined {
  // The script's element has that name too.
  const data = (globalThis as { __NEXT_DATA__?: PageData }).__NEXT_DATA__;
  return data?.page ? data : undefined;
}

/** Whether the first page was made without a request. In a browser, `isReady` does not tell. */
export function wasPrerendered({ isReady }: PagesRouter): boolean {
  const data = pageData();
  return data ? !(data.gssp || data.gip || (data.appGip && !data.gsp)) : !isReady;
}
