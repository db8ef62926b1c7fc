import { addTo, soon } from '../runtime/callbacks.js';
import { shared } from '../runtime/shared.js';
import type { Store } from '../store/store.js';
import { browserStore } from './browser/browser-store.js';

const screen = /* @__PURE__ */ shared('screen', () => ({
  pages: [] as (() => Store)[],
  listeners: new Set<() => void>(),
}));

/** The store of the page that an adapter has on screen or, without one, the browser's. */
export const storeOnScreen = (): Store => (screen().pages[0] ?? browserStore)();

/** Calls the listener when `storeOnScreen` may give another store. */
export function watchScreen(listener: () => void): () => void {
  return addTo(screen().listeners, listener);
}

/** In a microtask, by when the next page has taken the place of the last. */
export function onScreenMayChange(): void {
  const { listeners } = screen();
  if (listeners.size) soon(() => listeners.forEach((listener) => listener()));
}

/**
 * Puts a page on screen, until the returned function is called.
 *
 * @param isMain False for one that gives way to others, such as a widget's memory router.
 */
export function showStore(storeOf: () => Store, isMain: boolean): () => void {
  const { pages } = screen();
  if (isMain) pages.unshift(storeOf);
  else pages.push(storeOf);
  onScreenMayChange();
  return () => {
    pages.splice(pages.indexOf(storeOf), 1);
    onScreenMayChange();
  };
}
