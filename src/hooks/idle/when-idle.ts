import type { LimitUrlUpdates } from '../../store/options.js';
import type { IdleLimit } from '../../store/store.js';
import { createWait } from './idle-wait.js';

// A server component can pass this to a provider, as its function comes from a client module.
const WHEN_IDLE: IdleLimit = { method: 'debounce', timeMs: 2000, createWait };

/**
 * Writes the URL after the next paint. On a page that has proved heavy, the router, `useSettled`
 * and the hooks below a `QueryDeferred` wait until typing rests.
 *
 * @example
 * <QueryProvider defaultOptions={{ limitUrlUpdates: whenIdle() }}>{children}</QueryProvider>;
 */
export const whenIdle = (): LimitUrlUpdates => WHEN_IDLE;
