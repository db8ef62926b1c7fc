'use client';

import { useState, type ReactElement } from 'react';
import { QueryProvider } from '../react/provider/query-provider.js';
import { hasHistory } from '../sources/browser/browser-store.js';
import { historySource, inSearch } from '../sources/browser/history-source.js';
import type { QuerySource } from '../store/source.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';

type ReactAdapterProps = AdapterProps & {
  /** Has a `shallow: false` write load the whole page. It is read when the adapter mounts. */
  fullPageNavigationOnShallowFalseUpdates?: boolean | undefined;
};

/** The URL's search, on a page that only its server can load data for. */
function pageLoadingSource(): QuerySource {
  const source = historySource(inSearch);
  // What the page on its way has. This one shows it meanwhile.
  let loading: string | undefined;
  return {
    ...source,
    read: () => loading ?? source.read(),
    write(search, options) {
      loading = options.shallow ? undefined : search;
      const href = inSearch.href(search);
      if (options.shallow) source.write(search, options);
      else if (href === document.URL) location.reload();
      else if (options.history === 'push') location.assign(href);
      else location.replace(href);
    },
    subscribe: (listener) =>
      source.subscribe((event) => {
        // Also when the page is hidden, as it may come back from the back/forward cache.
        const wasLoading = loading !== undefined;
        if (event !== 'leave') loading = undefined;
        listener(event);
        if (wasLoading) listener('change');
      }),
  };
}

/**
 * The root `QueryProvider`, with the defaults of nuqs.
 *
 * @example
 * <NuqsAdapter><App /></NuqsAdapter>
 */
export function NuqsAdapter({
  fullPageNavigationOnShallowFalseUpdates: loadsPages,
  ...props
}: ReactAdapterProps): ReactElement {
  const [source] = useState(() => (loadsPages && hasHistory() ? pageLoadingSource() : undefined));
  return withNuqsDefaults(QueryProvider, { ...props, source });
}

/**
 * Does nothing, as the hooks always follow other people's history calls.
 *
 * @example
 * enableHistorySync();
 */
export function enableHistorySync(): void {}
