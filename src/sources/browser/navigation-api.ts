import { withoutHash } from '../../query/url.js';
import { Postponed } from '../../store/source.js';

// A history call of ours that the app has put off, with a `precommitHandler`.
let postponed: NavigationTransition | null | undefined;

/** The browser's Navigation API, unless it has none, or the app has a global of that name. */
export function navigationApi(): Navigation | undefined {
  const { navigation } = globalThis as { navigation?: Partial<Navigation> | null };
  return navigation?.updateCurrentEntry ? (navigation as Navigation) : undefined;
}

/** Reports what the Navigation API does to the URL, in the words of the History API. */
export function watchNavigationApi(
  emit: (event: 'pushState' | 'replaceState' | 'popstate' | 'leave') => void,
): void {
  const navigation = navigationApi();
  if (!navigation) return;

  // In the `navigate` event, the history call for pending writes would abort these.
  for (const name of ['navigate', 'reload'] as const) {
    const flushFirst = new Proxy(navigation[name], {
      apply(original, _, args: Parameters<Navigation['navigate']>) {
        if (args[1]?.history !== 'replace') emit('leave');
        return Reflect.apply(original, navigation, args) as unknown;
      },
    });
    Reflect.set(navigation, name, flushFirst);
  }

  // Only that event tells of `location.assign` and `location.reload`. Nobody holds a promise for
  // those, so we let the history call abort them, and start them again.
  navigation.addEventListener('navigate', (event) => {
    const { navigationType: type, destination, userInitiated, sourceElement } = event;
    const isByLocation = !userInitiated && !sourceElement && !destination.sameDocument;
    if (!isByLocation || event.defaultPrevented || (type !== 'push' && type !== 'reload')) return;
    emit('leave');
    if (!event.signal.aborted) return;
    event.stopImmediatePropagation();
    if (type === 'reload') location.reload();
    else location.assign(destination.url);
  });

  navigation.addEventListener('currententrychange', ({ navigationType, from }) => {
    if (navigationType !== 'push' && navigationType !== 'replace') return;
    // Our own push leaves no write behind.
    if (postponed && navigation.transition === postponed) return emit('replaceState');
    // Routers take a move to another fragment for a `popstate`, which the browser then sends.
    const isFragment =
      from.url !== document.URL && withoutHash(from.url!) === withoutHash(document.URL);
    emit(isFragment ? 'popstate' : `${navigationType}State`);
  });
}

// The longest that a write waits for a navigation, whose handler may itself be waiting for the write.
const NAVIGATION_MS = 5000;

// The last intercepted navigation that we have seen, and when writes stop waiting for it.
let seen: { transition: unknown; until: number } | undefined;

/** Whether the app is handling a navigation that it has intercepted. A history call would abort it. */
export function isAppNavigating(): boolean {
  const transition = navigationApi()?.transition;
  if (!transition) return false;
  if (seen?.transition !== transition) {
    seen = { transition, until: performance.now() + NAVIGATION_MS };
  }
  return performance.now() < seen.until;
}

/**
 * Makes a history call, and puts back the entry's state in the Navigation API, which that erases.
 * Throws if a `navigate` listener of the app puts the call off, or cancels it.
 */
export function callThroughNavigationApi(call: () => void): void {
  const navigation = navigationApi();
  if (!navigation) return call();
  const entry = navigation.currentEntry;
  const state: unknown = entry?.getState();
  function keepState(): void {
    if (state !== undefined) navigation!.updateCurrentEntry({ state });
  }

  let wasAnnounced = false;
  function onNavigate(): void {
    wasAnnounced = true;
  }
  navigation.addEventListener('navigate', onNavigate);
  try {
    call();
  } finally {
    navigation.removeEventListener('navigate', onNavigate);
  }
  const { transition } = navigation;
  // If the app intercepts our own history call, the next write may abort that, and need not wait.
  seen = { transition, until: 0 };
  if (!wasAnnounced || navigation.currentEntry !== entry) return keepState();
  postponed = transition;
  throw new Postponed(Promise.resolve(transition?.committed).then(keepState));
}
