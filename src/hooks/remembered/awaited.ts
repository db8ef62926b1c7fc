import type { Store } from '../../store/store.js';

/** The stores whose server's HTML may lack values that the browser remembers. */
export const awaitingStorage = /* @__PURE__ */ new WeakSet<Store>();
