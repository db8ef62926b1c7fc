const withoutHash = (url: string): string => url.split('#', 1)[0]!;

/** Reports what the Navigation API does to the URL, in the words of the History API. */
export function watchNavigationApi(
  emit: (event: 'pushState' | 'replaceState' | 'popstate' | 'leave') => void,
): void {
  const { navigation } = window as Partial<Window>;
  if (!navigation) return;

  // The `navigate` event is too late for pending writes: a history call there aborts the navigation.
  const navigate = navigation.navigate.bind(navigation);
  navigation.navigate = (url, options) => {
    if (options?.history !== 'replace') emit('leave');
    return navigate(url, options);
  };

  navigation.addEventListener('currententrychange', ({ navigationType, from }) => {
    if (navigationType !== 'push' && navigationType !== 'replace') return;
    // Routers take a move to another fragment for a `popstate`, which the browser then sends.
    const isFragment =
      from.url !== document.URL && withoutHash(from.url!) === withoutHash(document.URL);
    emit(isFragment ? 'popstate' : `${navigationType}State`);
  });
}
