import type { LimitUrlUpdates } from '../../store/options.js';
import type { IdleLimit } from '../../store/store.js';
import { createWait } from './idle-wait.js';

// A server component can pass this to a provider, as its function comes from a client module.
const WHEN_IDLE: IdleLimit = { method: 'debounce', timeMs: 2000, createWait };

/**
 * Has the router, `useSettled` and the hooks below a `QueryDeferred` follow after the next paint.
 * If their work would not fit between two letters, they wait for a pause in the typing. The URL gets
 * each letter at once.
 *
 * @example
 * <QueryProvider defaultOptions={{ limitUrlUpdates: whenIdle() }}>{children}</QueryProvider>;
 */
export const whenIdle = (): LimitUrlUpdates => WHEN_IDLE;
