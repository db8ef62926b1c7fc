// An app's unit tests and stories mock Next's hooks. There is no router to keep in step then, so
// the hooks follow the mock's query, and writes go to the mock. For development only.
import { createElement, useRef, useState, type ReactElement } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useLatest } from '../../react/lifecycle/use-latest.js';
import { QueryProvider } from '../../react/provider/query-provider.js';
import type { QueryProviderProps } from '../../react/provider/use-settings.js';
import { attempt } from '../../runtime/callbacks.js';
import { hasHistory } from '../../sources/browser/browser-store.js';
import { memorySource, type MemorySource } from '../../sources/memory.js';
import type { QuerySource } from '../../store/source.js';
import { notify } from '../../store/listeners.js';

/** Whether this is a page that Next has not started. Both its routers leave these globals. */
export function isMocked(): boolean {
  const { next, __NEXT_DATA__: data } = globalThis as {
    next?: { version?: string };
    __NEXT_DATA__?: object;
  };
  return hasHistory() && !next?.version && !data;
}

/** Calls one of Next's hooks. The real one throws here, and so does Vitest for one that a mock lacks. */
export const useIfMocked = <Result>(hookOf: () => () => Result): Result | undefined =>
  attempt(() => hookOf()());

interface Mock {
  path: string | undefined;
  search: string;
  write: QuerySource['write'];
}

/** Hooks keep what they were set to until the mock has another URL, as most mocks never change. */
export function useMockedProvider(mock: Mock, props: QueryProviderProps): ReactElement {
  const { path, search } = mock;
  const latest = useLatest(mock);
  const [source] = useState((): MemorySource => {
    const memory = memorySource(search);
    return {
      ...memory,
      write(next, options) {
        latest().write(next, options);
        memory.write(next, options);
      },
    };
  });
  const followed = useRef(mock);
  useCommitEffect(() => {
    if (followed.current.path === path && followed.current.search === search) return;
    followed.current = mock;
    source.replace(search);
    // A test looks at the screen as soon as it has rendered the new mock.
    notify();
  });
  return createElement(QueryProvider, { ...props, source: props.source ?? source });
}
