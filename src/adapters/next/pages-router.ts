/** The Pages Router, as far as we use it. */
export interface PagesRouter {
  /** The page's file path, such as `/items/[id]`. */
  route: string;
  asPath: string;
  basePath: string;
  locale?: string;
  isReady: boolean;
  query: Record<string, string | string[] | undefined>;
  replace(
    url: string,
    as: undefined,
    options: { shallow: boolean; scroll: boolean },
  ): Promise<unknown>;
  events: Record<'on' | 'off', (type: string, listener: () => void) => void>;
}

/** The one router behind the copies that `useRouter` gives. All navigation goes through `change`. */
export const pagesRouter = (): PagesRouter & { change(): Promise<unknown> } =>
  (window as unknown as { next: { router: ReturnType<typeof pagesRouter> } }).next.router;

/** The browser's path, split into the base path and locale, and the part that routes match. */
export function splitPathname(): [prefix: string, path: string] {
  const { basePath, locale } = pagesRouter();
  const localised = `${basePath}/${locale}`;
  const prefix =
    locale && `${location.pathname}/`.startsWith(`${localised}/`) ? localised : basePath;
  return [prefix, location.pathname.slice(prefix.length) || '/'];
}
