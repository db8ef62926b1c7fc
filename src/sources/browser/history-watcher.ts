import { withoutHash } from '../../query/url.js';
import { addTo } from '../../runtime/callbacks.js';
import { shared } from '../../runtime/shared.js';
import { countCall, delay, renewForTests } from './allowance.js';
import { watchLeaving } from './leaving.js';
import { isAppNavigating, watchNavigationApi } from './navigation-api.js';

type Method = 'pushState' | 'replaceState';
/**
 * `'leave'` comes before each push, and `'flush'` when the page may go away. `'announce'` is a
 * `popstate` that a script sent, as single-spa does to have routers look at the URL again.
 */
export type HistoryEvent = Method | 'popstate' | 'announce' | 'leave' | 'flush';
type Listener = (event: HistoryEvent) => void;

interface HistoryWatcher {
  /** Milliseconds until the page's allowance has room for a call, and that would abort nothing. */
  delay(): number;
  /** Whether Back or Forward brought the current entry. It is not known until there is a move. */
  isRevisit(): boolean | undefined;
  /** Whether the URL's last change was a move to another fragment, which sends `popstate` too. */
  hasOnlyHashChanged(): boolean;
  subscribe(listener: Listener): () => void;
}

// How often a write asks again whether the app's navigation has ended.
const POLL_MS = 20;

/** The page's one patch of the History API. */
export const historyWatcher = /* @__PURE__ */ shared('history', (): HistoryWatcher => {
  const listeners = new Set<Listener>();
  const patches: Partial<Record<Method, History[Method]>> = {};
  let isInsideCall = false;
  let poppedTo: string | undefined;
  let [urlBefore, url] = ['', document.URL];

  function emit(event: HistoryEvent): void {
    if (url !== document.URL) [urlBefore, url] = [url, document.URL];
    if (event === 'popstate') poppedTo = document.URL;
    else if (event === 'leave') poppedTo = '';
    listeners.forEach((listener) => listener(event));
  }

  // Our patch may wrap a router's, which sends events during the call. We report that call
  // ourselves.
  function emitUnlessInsideCall(event: HistoryEvent): void {
    if (!isInsideCall) emit(event);
  }

  // Another library's cleanup can remove our patch, so each new listener checks that it is there.
  function patch(method: Method): void {
    // Some scripts, such as office.js, set the methods to `null`.
    if (!history[method] || history[method] === patches[method]) return;
    const patched = new Proxy(history[method], {
      apply(original, _, args: Parameters<History[Method]>) {
        if (isInsideCall) return original.apply(history, args);
        if (method === 'pushState') emit('leave');
        const before = import.meta.env.DEV && location.href;
        isInsideCall = true;
        try {
          original.apply(history, args);
        } finally {
          isInsideCall = false;
        }
        countCall();
        if (import.meta.env.DEV) {
          renewForTests(location.href !== before, listeners.size > 0);
        }
        emit(method);
      },
    });
    patches[method] = patched;
    // Where a script has locked the method, we see others' calls only when a hook next renders.
    Reflect.set(history, method, patched);
  }

  // Capturing, to hear of each event before the app's router, where the browser orders them so.
  window.addEventListener(
    'popstate',
    (event) => emitUnlessInsideCall(event.isTrusted ? 'popstate' : 'announce'),
    true,
  );
  watchLeaving(() => emit('flush'));
  watchNavigationApi(emitUnlessInsideCall);

  return {
    delay: () => (isAppNavigating() ? POLL_MS : delay()),
    isRevisit: () => (poppedTo === undefined ? undefined : poppedTo === document.URL),
    hasOnlyHashChanged: () => withoutHash(urlBefore) === withoutHash(url),
    subscribe(listener) {
      patch('pushState');
      patch('replaceState');
      return addTo(listeners, listener);
    },
  };
});
