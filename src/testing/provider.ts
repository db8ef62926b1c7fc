'use client';

import { createElement, useEffect, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { toSearchParams } from '../query/encoding.js';
import { QueryProvider } from '../react/provider/query-provider.js';
import { useLatest } from '../react/lifecycle/use-latest.js';
import type { QueryProviderProps } from '../react/provider/use-settings.js';
import { isolate } from '../runtime/callbacks.js';
import type { SearchParams } from '../server/input.js';
import { memorySource, type MemorySource } from '../sources/memory.js';
import { toSearchText, type OnUrlUpdateFunction } from './url-update.js';

type QueryTestingProps = Omit<QueryProviderProps, 'source' | 'serverSearch'> & {
  /** The query to start from. A new one, on a later render, is a navigation. */
  searchParams?: string | URLSearchParams | SearchParams | undefined;
  onUrlUpdate?: OnUrlUpdateFunction | undefined;
};

/**
 * Gives the hooks below it a query of their own, in memory. The real URL is not touched.
 *
 * @example
 * render(<QueryTestingProvider searchParams="?page=2"><Pager /></QueryTestingProvider>);
 */
export function QueryTestingProvider(props: QueryTestingProps): ReactElement {
  const search = toSearchText(props.searchParams);
  const latest = useLatest(props);
  const [source] = useState((): MemorySource => {
    const memory = memorySource(search);
    return {
      ...memory,
      write(queryString, options) {
        const { history, scroll, shallow } = options;
        memory.write(queryString, options);
        const searchParams = toSearchParams(queryString);
        const update = { searchParams, queryString, options: { history, scroll, shallow } };
        isolate(() => latest().onUrlUpdate?.(update));
      },
    };
  });

  const given = useRef(search);
  useEffect(() => {
    if (given.current !== search) source.replace(search);
    given.current = search;
  }, [source, search]);

  return createElement(QueryProvider, { ...props, source });
}

/**
 * A `QueryTestingProvider` as a `wrapper` for Testing Library.
 *
 * @example
 * render(<Pager />, { wrapper: withQueryTesting({ searchParams: '?page=2', onUrlUpdate }) });
 */
export function withQueryTesting(
  props?: Omit<QueryTestingProps, 'children'>,
): (props: { children?: ReactNode }) => ReactElement {
  return function QueryTestingWrapper({ children }) {
    return createElement(QueryTestingProvider, props, children);
  };
}
