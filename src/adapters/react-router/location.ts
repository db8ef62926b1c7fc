import { createContext, useContext, type Context } from 'react';
import type * as reactRouter from 'react-router';
import { tryIsRendering } from '../../react/internals/is-rendering.js';
import type { RouterLocation } from '../shared/page/router-location.js';
import type { RouterSource } from '../shared/sync/router-source.js';
import type { TreeProbe } from '../shared/patching/tree-probe.js';
import type { RouterParts } from './routing.js';
import { unsafeContexts } from './unsafe.js';

interface ProviderParts extends RouterParts {
  /** The value of the router's `NavigationContext`, which has some of its settings. */
  navigation: { basename: string };
  source: RouterSource;
  probe: { current: TreeProbe | null };
}

export interface RenderedLocation extends RouterLocation<ProviderParts> {
  location: reactRouter.Location;
}

export type Host = RenderedLocation['host'];

/** The location that the provider is rendering. */
export const ProviderLocation = /* @__PURE__ */ createContext<RenderedLocation | null>(null);

/** The entries that we push without telling the router share a key, so the query counts too. */
export const idOf = ({ key, search }: reactRouter.Location): string => key + search;

/** The context behind `useLocation`, which the router does not document. */
export const locationContext = (): Context<{ location: reactRouter.Location } | null> | undefined =>
  unsafeContexts().location as never;

const NO_CONTEXT = /* @__PURE__ */ createContext(null);

/** The value of a context that the router does not document, and so may stop exporting. */
export const useUnsafeContext = <Value>(context: Context<Value> | undefined): Value | null =>
  useContext((context ?? NO_CONTEXT) as Context<Value | null>);

/** The parts of the router above that the adapter needs, if there is one and it has them. */
export function useRouterParts(): Omit<ProviderParts, 'source' | 'probe'> | undefined {
  tryIsRendering();
  const navigation = useUnsafeContext(unsafeContexts().navigation);
  const data = useUnsafeContext(unsafeContexts().dataRouter)?.router;
  if (!navigation?.navigator) return;
  const { navigator } = navigation;
  const canNavigate = data ? 'navigate' in data && 'subscribe' in data : 'location' in navigator;
  // A server's router has no history, and needs none.
  if (canNavigate || typeof window === 'undefined') return { navigator, data, navigation };
}
