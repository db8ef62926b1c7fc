'use client';

import { createContext, createElement, useContext, useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Store } from '../../store/store.js';
import { useScope } from './scope.js';

/** Makes the link to the current page with this query. */
export type LinkTo = (search: string) => string;

// Apart from the scope, so that a new function re-renders only the hooks that build links.
const Links = /* @__PURE__ */ createContext<{ store: Store; linkTo: LinkTo } | null>(null);

/** For a router under which the query alone is not the link to its page. */
export function OwnLinks(props: { linkTo: LinkTo; children?: ReactNode }): ReactElement {
  const { linkTo, children } = props;
  const store = useScope().connection.useStore();
  const value = useMemo(() => ({ store, linkTo }), [store, linkTo]);
  return createElement(Links.Provider, { value }, children);
}

/** Gives nothing below a provider with a source of its own. */
export function useLinkTo(store: Store): LinkTo | undefined {
  const links = useContext(Links);
  return links?.store === store ? links.linkTo : undefined;
}
