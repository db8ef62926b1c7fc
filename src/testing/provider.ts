'use client';

import {
  createElement,
  useEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { toSearchParams } from '../query/encoding.js';
import { searchOf } from '../query/query.js';
import { QueryProvider } from '../react/query-provider.js';
import { useLatest } from '../react/use-latest.js';
import type { QueryProviderProps } from '../react/use-settings.js';
import { readInput, type SearchParams } from '../server/input.js';
import { memorySource, type MemorySource } from '../sources/memory.js';
import type { SourceWriteOptions } from '../store/source.js';

/** One write to the URL. */
export interface UrlUpdateEvent {
  searchParams: URLSearchParams;
  /** Empty, or starting with `?`. */
  queryString: string;
  options: Pick<SourceWriteOptions, 'history' | 'scroll' | 'shallow'>;
}

/** The type of `onUrlUpdate`, for a typed spy. */
export type OnUrlUpdateFunction = (event: UrlUpdateEvent) => void;

interface QueryTestingProps extends Omit<QueryProviderProps, 'source' | 'serverSearch'> {
  /** The query to start from. A new one, on a later render, is a navigation. */
  searchParams?: string | URLSearchParams | SearchParams;
  onUrlUpdate?: OnUrlUpdateFunction;
}

function toText(input: QueryTestingProps['searchParams'] = ''): string {
  return typeof input === 'string' ? input : searchOf(readInput(input).values);
}

/**
 * Gives the hooks below it a query of their own, in memory. The real URL is not touched.
 *
 * @example
 * render(<QueryTestingProvider searchParams="?page=2"><Pager /></QueryTestingProvider>);
 */
export function QueryTestingProvider(props: QueryTestingProps): ReactElement {
  const search = toText(props.searchParams);
  const latest = useLatest(props);
  const [source] = useState((): MemorySource => {
    const memory = memorySource(search);
    return {
      ...memory,
      write(queryString, options) {
        const { history, scroll, shallow } = options;
        memory.write(queryString, options);
        latest().onUrlUpdate?.({
          searchParams: toSearchParams(queryString),
          queryString,
          options: { history, scroll, shallow },
        });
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
