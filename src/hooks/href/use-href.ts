'use client';

import { useMemo } from 'react';
import { parseQuery, searchOf, type Query } from '../../query/query.js';
import { useBinding } from '../../react/delivery/binding.js';
import { isSurelyNotRendering, tryIsRendering } from '../../react/internals/is-rendering.js';
import { useLinkTo } from '../../react/provider/own-links.js';
import type { Scope } from '../../react/provider/scope.js';
import { useLatest } from '../../react/lifecycle/use-latest.js';
import { serverQueryOf, useView } from '../../react/delivery/use-view.js';
import { cached } from '../../runtime/cached.js';
import { tryToSerialize } from '../../schema/parsers/run-parser.js';
import { own } from '../../schema/keys/url-keys.js';
import type { ParserMap, Patch } from '../../schema/types.js';
import type { Store } from '../../store/store.js';
import { ANY_KEY } from '../../store/listeners.js';
import type { Lens } from '../../tracking/lens.js';
import type { UseQueryStatesOptions } from '../use-query-states.js';
import { linkFor, type LinkAnswer, type LinkBinding, type Request } from './link.js';
import { useCaughtUp } from './use-caught-up.js';

/**
 * A link is a string, of whatever type its place asks for, such as a `Route` of Next's `typedRoutes`.
 * That place takes an object too, and TypeScript 5.4 infers nothing unless the whole union fits.
 */
type Href<Schema> = <Link extends string | { pathname?: unknown } = string>(
  patch: Patch<Schema>,
  path?: string,
) => Link extends string ? Link : never;

// The request that is being put to a view, which passes only its name on to the lens.
let asked: Request;

/** Shows each link that was asked for as a property, so that it is tracked like any other. */
const linksLens = (binding: LinkBinding): Lens => ({
  names: () => [],
  has: () => false,
  get: (query): LinkAnswer => ({ request: asked, value: linkFor(binding, query, asked) }),
  holds: (query, _, answer) =>
    answer.value === linkFor(binding, query, (answer as LinkAnswer).request),
  watch: () => [ANY_KEY],
});

// Kept for each store: built links are noted on their query, and a server's requests must not share
// one.
const reencodedFor = /* @__PURE__ */ cached<Store, (query: Query) => Query>(() =>
  cached((query: Query) => parseQuery(searchOf(query.values))),
);

/**
 * A server may have re-encoded the query that the browser has, and the links of both must agree.
 * So both use our own encoding until hydration is over.
 */
function withReencodedServerQuery(scope: Scope): Scope {
  const serverQuery = (store: Store): Query => reencodedFor(store)(serverQueryOf(scope, store));
  return { ...scope, connection: { ...scope.connection, serverQuery } };
}

/** The same for all requests that set the same texts. */
function nameOf(schema: ParserMap, { patch, path }: Request): string {
  const textsOf = ([name, value]: [string, unknown]): unknown => {
    const parser = own(schema, name);
    return [name, parser && value != null ? tryToSerialize(parser, value) : String(value)];
  };
  return JSON.stringify([path, patch && Object.entries(patch).map(textsOf)]);
}

/**
 * Builds links. Without a path, a link keeps the current query's other keys. With one, it carries
 * only those that the provider retains. The component renders when a link that it built changes.
 *
 * @example
 * const href = useHref(schema);
 * <a href={href({ page: 2 })}>2</a>;
 */
export function useHref<Schema extends ParserMap>(
  schema: Schema,
  options?: Omit<UseQueryStatesOptions<Schema>, 'track'>,
): Href<Schema> {
  const plain = useBinding(schema, { ...options, track: 'reads' });
  const binding = { ...plain, linkTo: useLinkTo(plain.store) };
  const scope = withReencodedServerQuery(binding.scope);
  const view = useView({ ...binding, scope }, linksLens(binding));
  // A link has no identity to keep, and to compare it with the last view's is to build it twice.
  view.inherited = undefined;
  tryIsRendering();
  const latest = useLatest(binding);
  const caughtUp = useCaughtUp(latest, view, !!scope.scheduling);
  // New with each view, so that whatever was memoised on it builds its links again.
  return useMemo(
    () => (patch, path) => {
      const request = { patch: patch && { ...patch }, path };
      asked = request;
      const link = (view.shown as Record<string, never>)[nameOf(latest().schema, request)]!;
      // A handler navigates at once, so it needs the newest query.
      const { scope, store, hook } = latest();
      const isInHandler = scope.scheduling && hook.committed && isSurelyNotRendering();
      const query = isInHandler ? store.read() : caughtUp;
      return query ? (linkFor(latest(), query, request) as never) : link;
    },
    [view, caughtUp, latest],
  );
}
