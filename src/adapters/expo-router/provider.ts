'use client';

import { useIsFocused, useNavigation, useRoute } from 'expo-router';
import { createElement, type ReactElement } from 'react';
import type { QueryProviderProps } from '../../react/use-settings.js';
import { ScreenProvider, type Screen } from '../shared/screen-provider.js';
import { noRouterError } from '../shared/set-up-problems.js';

function useScreen(): Screen {
  try {
    return { route: useRoute(), navigation: useNavigation(), useIsFocused };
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
  return createElement(ScreenProvider, { ...useScreen(), props });
}
