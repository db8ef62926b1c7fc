import type { DataRouter, Location, Navigator } from 'react-router';
import { splitUrl } from '../../query/url.js';

/** React Router in either mode. A declarative router's navigator is its history. */
export interface Routing {
  navigator: Navigator & { location?: Location };
  dataRouter: DataRouter | undefined;
}

/** The router's location now, which may be ahead of the one that it has rendered. */
export const locationOf = ({ navigator, dataRouter }: Routing): Location =>
  dataRouter?.state.location ?? navigator.location!;

let restoreLoaders: (() => void) | undefined;

/**
 * Has the current routes skip their loaders for one navigation, and returns the way back. The
 * router has an option for that only from 7.15, and a route's own `shouldRevalidate` beats it.
 */
function skipLoaders(router: DataRouter, search: string): () => void {
  const restores = router.state.matches.map(({ route }) => {
    const own = route.shouldRevalidate;
    route.shouldRevalidate = (args) => {
      const { currentUrl, nextUrl, formMethod } = args;
      const isOurs =
        !formMethod && nextUrl.pathname === currentUrl.pathname && nextUrl.search === search;
      return !isOurs && (own?.(args) ?? args.defaultShouldRevalidate);
    };
    return () => (route.shouldRevalidate = own);
  });
  return () => restores.splice(0).forEach((restore) => restore());
}

/** Goes to a query on the current path, keeping the hash, the user's state and the scroll. */
export async function navigate(
  routing: Routing,
  query: string,
  { replace, shallow }: { replace: boolean; shallow: boolean },
): Promise<void> {
  const { navigator, dataRouter } = routing;
  const { pathname, hash, state } = locationOf(routing) as Location<unknown>;
  const [, search] = splitUrl(query);
  if (!dataRouter)
    return navigator[replace ? 'replace' : 'push']({ pathname, search, hash }, state);

  restoreLoaders?.();
  const restore = (restoreLoaders = shallow ? skipLoaders(dataRouter, search) : undefined);
  try {
    await dataRouter.navigate(
      { search, hash },
      { replace, state, preventScrollReset: true, defaultShouldRevalidate: !shallow },
    );
  } finally {
    restore?.();
  }
}
