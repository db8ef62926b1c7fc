import { createContext, useContext } from 'react';
import * as reactRouter from 'react-router';
import { tryIsRendering } from '../../react/internals/is-rendering.js';
import type { RouterLocation } from '../shared/page/router-location.js';
import type { RouterSource } from '../shared/sync/router-source.js';
import type { TreeProbe } from '../shared/patching/tree-probe.js';
import type { RouterParts } from './routing.js';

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

/** The parts of the router above that the adapter needs, if there is one and it has them. */
export function useRouterParts(): Omit<ProviderParts, 'source' | 'probe'> | undefined {
  tryIsRendering();
  const navigation = useContext(reactRouter.UNSAFE_NavigationContext);
  const data = useContext(reactRouter.UNSAFE_DataRouterContext)?.router;
  if (!navigation?.navigator) return;
  const { navigator } = navigation;
  const canNavigate = data ? 'navigate' in data && 'subscribe' in data : 'location' in navigator;
  // A server's router has no history, and needs none.
  if (canNavigate || typeof window === 'undefined') return { navigator, data, navigation };
}

/** For the devtools. A data router renders its routes as a navigation starts, too. */
export function useRouterState(): unknown {
  const location = reactRouter.useLocation();
  return useContext(reactRouter.UNSAFE_DataRouterStateContext) ?? location;
}
