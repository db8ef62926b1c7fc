// Under the Pages Router, nuqs reads `router.query`. That has dynamic segments, and the keys that a
// rewrite or a link's mask adds. A write puts the keys that it changes in the URL's query.
import { entryState, extraKeys, keysIn, savedHidden } from '../adapters/next/pages/entry.js';
import type { Hiding } from '../adapters/next/pages/hiding.js';
import {
  keysInRouter,
  splitPathname,
  type PagesRouter,
} from '../adapters/next/pages/next-router.js';
import { samePath } from '../adapters/shared/page/path.js';
import { segmentKeysOf, withKeys, type Keys } from '../adapters/shared/segments.js';
import { parseQuery, sameList, searchOf, valuesOf } from '../query/query.js';
import { splitUrl } from '../query/url.js';
import { hasHistory } from '../sources/browser/browser-store.js';
import { withPagesRouterUrl } from '../sources/browser/router-marks.js';

/** The router's keys that this query lacks, or has with other values. */
function rendered(router: PagesRouter, shown: string): Keys {
  const query = parseQuery(shown);
  return keysInRouter(router).filter(([key, values]) => !sameList(values, valuesOf(query, key)));
}

function keys(router: PagesRouter): Keys {
  // From our first write the entry has the list, as the router may hear of a write much later.
  const saved = savedHidden(router);
  if (saved) return keysIn(saved.search);
  const state = entryState();
  const [path, search] = splitUrl(router.asPath);
  const isHere = !hasHistory() || samePath(path, splitPathname(router)[1]);
  // The entry knows first after Back. Only the router knows what middleware has added.
  return [
    ...new Map([...(state ? extraKeys(state) : []), ...(isHere ? rendered(router, search) : [])]),
  ];
}

/** Those of the hidden keys that a write of this query does not change. */
function stillHidden(router: PagesRouter, search: string): Keys {
  const query = parseQuery(search);
  return keys(router).filter(([key, values]) => sameList(values, valuesOf(query, key)));
}

export const ROUTER_QUERY: Hiding = {
  keys,
  rendered,
  shown(router, search) {
    const inUrl = parseQuery(location.search);
    return withKeys(
      search,
      stillHidden(router, search).map(([key]) => [key, valuesOf(inUrl, key)]),
    );
  },
  state(router, search, href) {
    const state = entryState();
    if (!state) return history.state as unknown;
    const hidden = {
      path: splitPathname(router)[1],
      search: searchOf(stillHidden(router, search)),
    };
    // On Back the router fills in the route from these, even if the hooks have cleared them.
    const segments = keysInRouter(router, segmentKeysOf(splitUrl(state.url)[0]));
    return {
      ...withPagesRouterUrl(state, href, withKeys(search, segments)),
      options: { ...state.options, hidden },
    };
  },
};
