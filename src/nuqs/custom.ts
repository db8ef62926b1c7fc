'use client';

import { createElement, Fragment, useRef, useState, type ReactElement } from 'react';
import { PageProvider } from '../adapters/shared/page/page-provider.js';
import { useKeepPending } from '../adapters/shared/sync/keep-pending.js';
import { useCommitEffect } from '../react/lifecycle/use-commit-effect.js';
import { useLatest } from '../react/lifecycle/use-latest.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';
import { customSource, renderQueryString } from './custom-source.js';
import type { AdapterInterface, CustomSource } from './custom-source.js';

/** A custom adapter's hook. It is called in the provider, with no keys, which stands for all. */
export type UseAdapterHook = (watchKeys: string[]) => AdapterInterface;

/** The props of a custom adapter, with its hook. */
export type AdapterContext = AdapterProps & { useAdapter: UseAdapterHook };

const ALL_KEYS: string[] = [];

/** It comes before the app's components, so that the source knows of a commit before they do. */
function CommitReporter({ source, url }: { source: CustomSource; url: string }): null {
  const reported = useRef(url);
  useCommitEffect(() => {
    if (reported.current !== url) source.onCommit();
    reported.current = url;
  }, [source, url]);
  return null;
}

function CustomProvider({ useAdapter, ...props }: AdapterContext): ReactElement {
  const adapter = useAdapter(ALL_KEYS);
  const latest = useLatest(adapter);
  const [keepPending, suspender] = useKeepPending();
  const [source] = useState(() => customSource(latest, keepPending));
  const path = adapter.pathname ?? '';
  const search = renderQueryString(adapter.searchParams);
  const companion = createElement(
    Fragment,
    null,
    createElement(CommitReporter, { source, url: path + search }),
    suspender,
  );
  return createElement(PageProvider, { source, path, search, companion, props });
}

/**
 * Makes a `NuqsAdapter` for any router, from a hook that reads and writes its query.
 *
 * @example
 * const NuqsAdapter = unstable_createAdapterProvider(() => ({ searchParams, updateUrl }));
 */
export function createAdapterProvider(
  useAdapter: UseAdapterHook,
): (props: AdapterProps) => ReactElement {
  return function NuqsAdapter(props) {
    return withNuqsDefaults(CustomProvider, { ...props, useAdapter });
  };
}
