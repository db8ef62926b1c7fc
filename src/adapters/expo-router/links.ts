import { useIsFocused, usePathname, useSegments } from 'expo-router';
import { createElement, useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { OwnLinks } from '../../react/provider/own-links.js';
import { linkOnRoute, matchRoute } from '../shared/segments.js';

/** The router gives the focused screen's value, so another screen keeps the last one that it had. */
function useOwn(value: string): string {
  const [own, setOwn] = useState(value);
  if (useIsFocused() && own !== value) setOwn(value);
  return own;
}

/** Expo Router takes a link with no path to the home screen, so each link names its screen. */
export function ScreenLinks({ children }: { children?: ReactNode }): ReactElement {
  const route = useOwn(useSegments().join('/').replace('+not-found', '[...not-found]'));
  const path = useOwn(usePathname());
  const linkTo = useCallback(
    (search: string) => {
      // The params of a navigator's screen can lack the segments of the screens inside it.
      const inPath = matchRoute(route.replace(/(^|\/)\([^/]*\)(?=\/|$)/g, ''), path);
      return linkOnRoute(route, search, inPath ?? []);
    },
    [route, path],
  );
  return createElement(OwnLinks, { linkTo }, children);
}
