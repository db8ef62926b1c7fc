import { navigationApi } from '../../../sources/browser/navigation-api.js';

/**
 * Calls the listener when a script hands a navigation over to the browser. A router that does so
 * waits for ever to be unloaded, but the page lives on if the answer is a download, or if it comes
 * back from the back/forward cache.
 */
export function onDocumentNavigation(listener: () => void): () => void {
  const navigation = navigationApi();
  // Only as a last resort, as it keeps a page out of Firefox's back/forward cache.
  if (!navigation) {
    globalThis.addEventListener?.('beforeunload', listener);
    return () => globalThis.removeEventListener?.('beforeunload', listener);
  }

  function onNavigate({ destination, userInitiated, downloadRequest }: NavigateEvent): void {
    if (!destination.sameDocument && !userInitiated && downloadRequest === null) listener();
  }
  navigation.addEventListener('navigate', onNavigate);
  return () => navigation.removeEventListener('navigate', onNavigate);
}
