import { createElement, useEffect, useMemo, type ReactElement } from 'react';
import { QueryProvider as RootProvider } from '../../../react/provider/query-provider.js';
import { useScope } from '../../../react/provider/scope.js';
import { useCommitEffect } from '../../../react/lifecycle/use-commit-effect.js';
import { useLatest } from '../../../react/lifecycle/use-latest.js';
import type { QueryProviderProps } from '../../../react/provider/use-settings.js';
import { all, soon } from '../../../runtime/callbacks.js';
import { showStore } from '../../../sources/on-screen.js';
import { screenSource, type ScreenNavigation } from './screen-source.js';

/** What an adapter finds out from its navigator. */
export interface Screen {
  navigation: ScreenNavigation;
  route: { key: string; params?: object };
  useIsFocused(): boolean;
  /** Whether its state lives in React, and so must not be asked for during a render. */
  isStateInReact?: boolean;
}

/** Makes the focused screen's store `queryStore`, before the screen's own effects run. */
function Focus({ useIsFocused }: Pick<Screen, 'useIsFocused'>): null {
  const store = useScope().connection.useStore();
  const isFocused = useIsFocused();
  useCommitEffect(() => (isFocused ? showStore(() => store, true) : undefined), [store, isFocused]);
  return null;
}

/** Gives the hooks the params of one screen as their query. */
export function ScreenProvider({
  navigation,
  route,
  useIsFocused,
  isStateInReact,
  props,
}: Screen & { props: QueryProviderProps }): ReactElement {
  const { key, params } = route;
  const latest = useLatest(navigation);
  const committed = useLatest(route);
  const source = useMemo(
    () => screenSource(latest, key, params, isStateInReact ? committed : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- one source for the life of a screen
    [key],
  );

  useEffect(() => soon(source.start), [source, navigation]);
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
    createElement(Focus, { useIsFocused }),
    props.children,
  );
}
