'use client';

import { createElement, useEffect, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { toSearchParams } from '../query/encoding.js';
import { processSearch } from '../query/process.js';
import { applyChanges, parseQuery, type Change } from '../query/query.js';
import { QueryProvider } from '../react/provider/query-provider.js';
import { useLatest } from '../react/lifecycle/use-latest.js';
import { writeChanges } from '../schema/writing/write-values.js';
import { memorySource, type MemorySource } from '../sources/memory.js';
import { combineOptions, throttle, toSourceOptions } from '../store/options.js';
import type { Write, Writes } from '../store/write.js';
import { toSearchText, type OnUrlUpdateFunction } from '../testing/url-update.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';
import { writeTogether } from './write.js';

type TestingAdapterProps = Omit<AdapterProps, 'serverSearch'> & {
  /** The query to start from. With `hasMemory`, a new one replaces the query. */
  searchParams?: string | Record<string, string> | URLSearchParams | undefined;
  onUrlUpdate?: OnUrlUpdateFunction | undefined;
  /** Has each update build on the one before. Otherwise each builds on `searchParams`. */
  hasMemory?: boolean | undefined;
  /** Multiplies throttles. The default is 0, so there are none. */
  rateLimitFactor?: number | undefined;
  /** Accepted and ignored: each mount has a queue of its own. */
  resetUrlUpdateQueueOnMount?: boolean | undefined;
  /** Accepted and ignored: a write leaves the queue when it lands. */
  autoResetQueueOnUpdate?: boolean | undefined;
};

// The throttle that nuqs gives a write which names none.
const DEFAULT_THROTTLE_MS = 50;

function withScaledThrottle(write: Write, factor: number): Write {
  const { method, timeMs } = write.options?.limitUrlUpdates ?? {};
  if (method === 'debounce' || timeMs === Infinity) return write;
  const limitUrlUpdates = throttle(Math.max(timeMs ?? 0, DEFAULT_THROTTLE_MS) * factor);
  return { ...write, options: { ...write.options, limitUrlUpdates } };
}

/**
 * Reports the writes that settle together as one update, even if they change nothing. The hooks
 * keep what they were set to, whether or not the URL that is reported remembers it.
 */
function reportingWrite(
  source: MemorySource,
  latest: () => TestingAdapterProps,
): typeof writeChanges {
  const initial = parseQuery(source.read());
  let settled: [string, Write][] = [];
  let queryString = initial.search;

  function searchAfter(writes: [string, Change][]): string {
    const { hasMemory, processUrlSearchParams: process } = latest();
    if (hasMemory) return source.read();
    const { search } = applyChanges(initial, new Map(writes));
    return process ? processSearch(search, process) : search;
  }

  function report(): string {
    const writes = settled;
    settled = [];
    if (!writes.length) return queryString;
    queryString = searchAfter(writes);
    const { history, scroll, shallow } = writes
      .map(([, { options = {} }]) => toSourceOptions(options))
      .reduce(combineOptions);
    const searchParams = toSearchParams(queryString);
    latest().onUrlUpdate?.({ searchParams, queryString, options: { history, scroll, shallow } });
    return queryString;
  }

  return (store, writes) => {
    const { rateLimitFactor = 0 } = latest();
    const scaled: Writes = new Map(
      [...writes].map(([key, write]) => [key, withScaledThrottle(write, rateLimitFactor)]),
    );
    return writeTogether(store, scaled, report, () => settled.push(...writes));
  };
}

/**
 * Gives the hooks below it a query of their own, and reports their updates as nuqs does.
 *
 * @example
 * render(<NuqsTestingAdapter searchParams="?page=2"><Pager /></NuqsTestingAdapter>);
 */
export function NuqsTestingAdapter(props: TestingAdapterProps): ReactElement {
  const { children, defaultOptions, onInvalid, hasMemory } = props;
  const search = toSearchText(props.searchParams);
  const latest = useLatest(props);
  const [source] = useState(() => memorySource(search));
  const [write] = useState(() => reportingWrite(source, latest));

  const given = useRef(search);
  useEffect(() => {
    if (hasMemory && given.current !== search) source.replace(search);
    given.current = search;
  }, [source, search, hasMemory]);

  const processUrlSearchParams = hasMemory ? props.processUrlSearchParams : undefined;
  const own = { children, defaultOptions, onInvalid, processUrlSearchParams, source };
  return withNuqsDefaults(QueryProvider, own, write);
}

/**
 * A `NuqsTestingAdapter` as a `wrapper` for Testing Library.
 *
 * @example
 * render(<Pager />, { wrapper: withNuqsTestingAdapter({ searchParams: '?page=2' }) });
 */
export function withNuqsTestingAdapter(
  props?: Omit<TestingAdapterProps, 'children'>,
): (props: { children?: ReactNode }) => ReactElement {
  return function NuqsTestingWrapper({ children }) {
    return createElement(NuqsTestingAdapter, props, children);
  };
}
