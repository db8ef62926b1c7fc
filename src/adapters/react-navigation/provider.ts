'use client';

import { NavigationContext, NavigationRouteContext, useIsFocused } from '@react-navigation/core';
import { createElement, useContext, type ReactElement } from 'react';
import type { QueryProviderProps } from '../../react/provider/use-settings.js';
import { ScreenProvider } from '../shared/native/screen-provider.js';
import { noRouterError } from '../shared/set-up-problems.js';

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
  return createElement(ScreenProvider, { navigation, route, useIsFocused, props });
}
