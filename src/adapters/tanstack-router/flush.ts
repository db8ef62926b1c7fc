import { warn } from '../../diagnostics/warning.js';
import type { Entries } from './history.js';

// Safari refuses history calls for up to 30 seconds once a page has made too many.
const RETRY_MS = 1000;
const RETRIES = 30;

/** Has the router make the history call that it has queued. It keeps one that the browser refuses. */
export function flush(entries: Entries, retries = RETRIES): void {
  try {
    entries.flush?.();
  } catch (error) {
    warn('the-url-lags-behind', 'The browser refused a history call.', error);
    if (!retries) return;
    // After Back, the call would land on another entry.
    const cancel = (): void => clearTimeout(timer);
    addEventListener('popstate', cancel, { once: true });
    const timer = setTimeout(() => {
      removeEventListener('popstate', cancel);
      flush(entries, retries - 1);
    }, RETRY_MS);
  }
}
