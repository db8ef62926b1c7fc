const withoutHash = (url: string): string => url.split('#', 1)[0]!;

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

  // The `navigate` event is too late for pending writes: a history call there aborts the navigation.
  const navigate = navigation.navigate.bind(navigation);
  const flushThenNavigate: Navigation['navigate'] = (url, options) => {
    if (options?.history !== 'replace') emit('leave');
    return navigate(url, options);
  };
  Reflect.set(navigation, 'navigate', flushThenNavigate);

  navigation.addEventListener('currententrychange', ({ navigationType, from }) => {
    if (navigationType !== 'push' && navigationType !== 'replace') return;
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

/** Makes a history call, and puts back the entry's state in the Navigation API, which that erases. */
export function keepingNavigationState(call: () => void): void {
  const navigation = navigationApi();
  const state: unknown = navigation?.currentEntry?.getState();
  call();
  if (state !== undefined) navigation!.updateCurrentEntry({ state });
  // If the app intercepts our own history call, the next write may abort that, and need not wait.
  seen = { transition: navigation?.transition, until: 0 };
}
