'use client';

import { NavigationContext, NavigationRouteContext, useIsFocused } from '@react-navigation/core';
import { createElement, useContext, useEffect, useMemo, type ReactElement } from 'react';
import { QueryProvider as RootProvider } from '../../react/query-provider.js';
import { useScope } from '../../react/scope.js';
import type { QueryProviderProps } from '../../react/use-settings.js';
import { showStore } from '../../sources/screen.js';
import { all } from '../shared/intercept.js';
import { noRouterError } from '../shared/set-up-problems.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { screenSource } from './source.js';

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
