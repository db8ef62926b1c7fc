'use client';

import * as expoRouter from 'expo-router';
import { createElement, type ReactElement } from 'react';
import { explain } from '../../diagnostics/warning.js';
import type { QueryProviderProps } from '../../react/provider/use-settings.js';
import { ScreenProvider, type Screen } from '../shared/native/screen-provider.js';
import { noRouterError } from '../shared/set-up-problems.js';
import { ScreenLinks } from './links.js';

function useScreen(): Screen {
  const { useIsFocused, useNavigation, useRoute } = expoRouter;
  if (!useRoute) {
    throw new Error(
      explain(
        'the-provider-finds-no-router',
        'This version of "expo-router" has no `useRoute`. It is built on React Navigation, so ' +
          'import the QueryProvider from "tracked-params/adapters/react-navigation".',
      ),
    );
  }
  try {
    return { route: useRoute(), navigation: useNavigation(), useIsFocused, isStateInReact: true };
  } catch (cause) {
    throw noRouterError('expo-router', 'inside a screen', cause);
  }
}

/**
 * Connects the hooks to the params of one Expo Router screen. Put it around each screen.
 *
 * @example
 * <Stack screenLayout={({ children }) => <QueryProvider>{children}</QueryProvider>} />
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const children = props.source ? props.children : createElement(ScreenLinks, null, props.children);
  return createElement(ScreenProvider, { ...useScreen(), props: { ...props, children } });
}
