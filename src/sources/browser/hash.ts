import { splitUrl, withoutHash, withSearch } from '../../query/url.js';
import type { QuerySource } from '../../store/source.js';
import { shared } from '../../runtime/shared.js';
import { hasHistory } from './browser-store.js';
import { historySource, type UrlPart } from './history-source.js';

const fragment = (): string => (hasHistory() ? location.hash.slice(1) : '');

/** Inside the hash, which holds a URL of its own: `/#/form?q=tea`. */
export const inHash: UrlPart = {
  path: () => `${location.pathname}#${splitUrl(fragment())[0]}`,
  read: () => splitUrl(fragment())[1],
  href: (search) => `${withoutHash(document.URL)}#${withSearch(fragment(), search)}`,
};

/**
 * Keeps the query inside the URL's hash, which a server never sees: `/#/form?q=tea`.
 *
 * @example
 * <QueryProvider source={hashSource()}>…</QueryProvider>
 */
export const hashSource: () => QuerySource = /* @__PURE__ */ shared('hash', () =>
  historySource(inHash),
);
