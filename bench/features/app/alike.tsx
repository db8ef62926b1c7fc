// The loads whose code is the same for us and for the peer.
import { useLayoutEffect, useState, type ComponentType, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createMemoryRouter, RouterProvider, useLocation } from 'react-router';
import type * as ours from 'tracked-params';
import { mapKeys, rangeFrom, searchOf, type Feature, type Fields, type Input } from './loads.js';

export type Library = Pick<
  typeof ours,
  'createLoader' | 'createSerializer' | 'parseAsString' | 'useQueryStates'
>;

export type RangeParser = ours.SingleParser<ReturnType<typeof rangeFrom>>;

export function typedFeatures(library: Library, rangeParser: RangeParser) {
  const textsOf = (keys: string[]) => mapKeys(keys, () => library.parseAsString);
  const rangesOf = (keys: string[]) => mapKeys(keys, () => rangeParser);
  const withFirst = (search: string, text: string) => search.replace(/=[^&]*/, `=${text}`);
  return {
    'Zod in a hook'({ keys }: Input) {
      const schema = rangesOf(keys);
      return {
        use: function useRanges() {
          const [values, set] = library.useQueryStates(schema);
          return [keys.map((key) => values[key]!.from).join(), (k0) => set({ k0: rangeFrom(k0) })];
        },
      };
    },
    'A loader'({ keys, search }) {
      const load = library.createLoader(textsOf(keys));
      return { call: (k0) => Object.values(load(withFirst(search, k0))).join() };
    },
    'A loader with Zod'({ keys, search }) {
      const load = library.createLoader(rangesOf(keys));
      return {
        call(k0) {
          const values = load(withFirst(search, JSON.stringify(rangeFrom(k0))));
          return keys.map((key) => values[key]!.from).join();
        },
      };
    },
    'A serializer'({ keys, values }) {
      const serialize = library.createSerializer(textsOf(keys));
      return { call: (k0) => serialize({ ...values, k0 }) };
    },
  } satisfies Record<string, Feature>;
}

interface Adapter {
  useSearchParams: () => readonly [URLSearchParams, unknown];
  QueryProvider: ComponentType<{ children: ReactNode }>;
}

/**
 * A component reads nothing from its params, until a handler lists them after two navigations.
 * The first goes to the query of `detour`.
 */
const listing =
  ({ useSearchParams, QueryProvider }: Adapter, detour: (values: Fields) => Fields): Feature =>
  ({ search, values }) => {
    let params: URLSearchParams;
    let onCommit: (() => void) | undefined;
    function Reader() {
      [params] = useSearchParams();
      return null;
    }
    function Root() {
      const location = useLocation();
      useLayoutEffect(() => onCommit?.(), [location]);
      return <QueryProvider>{reader}</QueryProvider>;
    }
    const reader = <Reader />;
    const router = createMemoryRouter([{ path: '/', Component: Root }], {
      initialEntries: [search],
    });
    const page = <RouterProvider key="page" router={router} />;
    const navigate = (to: Fields) =>
      new Promise<void>((resolve) => {
        onCommit = resolve;
        void router.navigate(searchOf(to), { replace: true });
      });
    return {
      use: function useListing() {
        const [listed, setListed] = useState('');
        async function step(k0: string) {
          await navigate(detour(values));
          await navigate({ ...values, k0 });
          flushSync(() => setListed(`?${params}`));
        }
        return [[page, listed], step];
      },
    };
  };

export const listingFeatures = (adapter: Adapter) => ({
  '`useSearchParams`, listed in a handler': listing(adapter, (values) => values),
  'The same, with its keys reordered': listing(adapter, (values) =>
    Object.fromEntries(Object.entries(values).reverse()),
  ),
});
