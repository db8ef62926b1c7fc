import { createContext } from 'react';
import type { Subscription } from '../../../tracking/subscription.js';
import type { RouterLocation } from '../../shared/page/router-location.js';
import type { AppContext } from './router.js';
import type { AppSource } from './source.js';

interface Host extends Pick<AppContext, 'probe'> {
  source: AppSource;
  /** Those of all mounted hooks. */
  subscriptions: Set<Subscription>;
}

export interface RenderedLocation extends RouterLocation<Host> {
  path: string;
}

/** The location that the provider is rendering. A server has none. */
export const ProviderLocation = /* @__PURE__ */ createContext<RenderedLocation | null>(null);
