'use client';

import {
  NavigationContext,
  NavigationRouteContext,
  useIsFocused,
  type NavigationProp,
  type ParamListBase,
} from '@react-navigation/core';
import { createElement, useContext, useEffect, useMemo, type ReactElement } from 'react';
import { changesBetween, parseQuery, searchOf } from '../query/query.js';
import { QueryProvider as RootProvider } from '../react/query-provider.js';
import { useScope } from '../react/scope.js';
import type { QueryProviderProps } from '../react/use-settings.js';
import { createEvents, type SourceEvents } from '../sources/events.js';
import { showStore } from '../sources/screen.js';
import type { QuerySource } from '../store/source.js';
import { all } from './routing/intercept.js';
import { noRouterError } from './routing/set-up-problems.js';
import { useCommitEffect } from './routing/use-commit-effect.js';

type Navigation = NavigationProp<ParamListBase>;
type Params = object | undefined;

const isText = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** Params as a query. Those with no text form, such as objects, are left out, and left alone. */
const toQuery = (params: Params = {}): string =>
  searchOf(
    Object.entries(params).flatMap(([key, value]: [string, unknown]) => {
      const values = [value].flat();
      return values.every(isText) ? [[key, values.map(String)] as const] : [];
    }),
  );

interface ScreenSource extends QuerySource, SourceEvents {
  /** Until this is called, writes are held: StrictMode makes a new navigator forget its actions. */
  start(): void;
}

function screenSource(navigation: Navigation, key: string, params: Params): ScreenSource {
  const route = (): { params?: Params } | undefined =>
    navigation.getState().routes.find((route) => route.key === key);
  let search = toQuery(params);
  let isStarted = false;
  let held: string | undefined;

  // A screen that has left the stack stays mounted while it animates away, with its last params.
  function read(): string {
    if (held !== undefined) return held;
    const current = route();
    if (current && current.params !== params) search = toQuery((params = current.params));
    return search;
  }

  function send(next: string): void {
    const changes = [...changesBetween(parseQuery(search), parseQuery(next))].map(
      ([key, { values }]) => [key, values.length > 1 ? [...values] : values[0]] as const,
    );
    if (route()) navigation.setParams(Object.fromEntries(changes));
  }

  return {
    ...createEvents(),
    serverSearch: search,
    read,
    write: (next) => (isStarted ? send(next) : void (held = next)),
    start() {
      const next = held;
      held = undefined;
      isStarted = true;
      if (next !== undefined) send(next);
    },
  };
}

/** Makes the focused screen's store `queryStore`, before the screen's own effects run. */
function Focus(): null {
  const store = useScope().useStore();
  const isFocused = useIsFocused();
  useCommitEffect(() => (isFocused ? showStore(() => store, true) : undefined), [store, isFocused]);
  return null;
}

/**
 * Connects the hooks to the params of one React Navigation screen. Put it around each screen.
 *
 * @example
 * <Stack.Navigator screenLayout={({ children }) => <QueryProvider>{children}</QueryProvider>}>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const navigation = useContext(NavigationContext);
  const route = useContext(NavigationRouteContext);
  if (!navigation || !route) throw noRouterError('@react-navigation/core', 'inside a screen');
  const { key, params } = route;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- one source for the life of a screen
  const source = useMemo(() => screenSource(navigation, key, params), [key]);

  useEffect(() => void Promise.resolve().then(source.start), [source]);
  useEffect(() => source.emit('change'), [source, params]);
  useEffect(
    () =>
      all(
        navigation.addListener('blur', () => source.emit('flush')),
        navigation.addListener('beforeRemove', () => source.emit('flush')),
      ),
    [navigation, source],
  );
  return createElement(
    RootProvider,
    { ...props, key, source: props.source ?? source },
    createElement(Focus),
    props.children,
  );
}
