'use client';

import {
  useNavigation,
  useRoute,
  type NavigationProp,
  type ParamListBase,
} from '@react-navigation/core';
import { createElement, useEffect, useMemo, type ReactElement } from 'react';
import { changedKeys, parseQuery, toEntry, toSearch, valuesOf } from '../query/query.js';
import { QueryProvider as RootProvider } from '../react/query-provider.js';
import type { QueryProviderProps } from '../react/use-settings.js';
import { createEvents, type SourceEvents } from '../sources/events.js';
import type { QuerySource } from '../store/source.js';
import { all } from './routing/router-source.js';

type Navigation = NavigationProp<ParamListBase>;
type Params = object | undefined;

const isText = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** Params as a query. Those with no text form, such as objects, are left out, and left alone. */
const toQuery = (params: Params = {}): string =>
  toSearch(
    Object.entries(params).flatMap(([key, value]: [string, unknown]) => {
      const values = [value].flat();
      return values.every(isText) ? values.map((item) => toEntry(key, String(item))) : [];
    }),
  );

function screenSource(
  navigation: Navigation,
  key: string,
  params: Params,
): QuerySource & SourceEvents {
  const route = (): { params?: Params } | undefined =>
    navigation.getState().routes.find((route) => route.key === key);
  let search = toQuery(params);

  // A screen that has left the stack stays mounted while it animates away, with its last params.
  function read(): string {
    const current = route();
    if (current && current.params !== params) search = toQuery((params = current.params));
    return search;
  }

  return {
    ...createEvents(),
    serverSearch: search,
    read,
    write(next) {
      if (!route()) return;
      const after = parseQuery(next);
      const changes = changedKeys(parseQuery(read()), after).map((name) => {
        const values = valuesOf(after, name);
        return [name, values.length > 1 ? [...values] : values[0]] as const;
      });
      navigation.setParams(Object.fromEntries(changes));
    },
  };
}

/**
 * Connects the hooks to the params of one React Navigation screen. Put it around each screen.
 *
 * @example
 * <Stack.Navigator screenLayout={({ children }) => <QueryProvider>{children}</QueryProvider>}>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const navigation = useNavigation<Navigation>();
  const { key, params } = useRoute();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- one source for the life of a screen
  const source = useMemo(() => screenSource(navigation, key, params), [key]);

  useEffect(() => source.emit('change'), [source, params]);
  useEffect(
    () =>
      all(
        navigation.addListener('blur', () => source.emit('flush')),
        navigation.addListener('beforeRemove', () => source.emit('flush')),
      ),
    [navigation, source],
  );
  return createElement(RootProvider, { ...props, key, source: props.source ?? source });
}
