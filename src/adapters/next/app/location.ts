import { createContext } from 'react';
import type { RouterLocation } from '../../shared/router-location.js';
import type { RouterSource } from '../../shared/router-source.js';
import type { AppContext } from './router.js';

export type Located = RouterLocation<Pick<AppContext, 'probe'> & { source: RouterSource }>;

/** The location that the provider is rendering. A server has none. */
export const ProviderLocation = /* @__PURE__ */ createContext<Located | null>(null);
