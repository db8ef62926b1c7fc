// nuqs where it has the feature, and else the least that an app would write on `URLSearchParams`.
import * as nuqs from 'nuqs';
import { renderQueryString, unstable_createAdapterProvider } from 'nuqs/adapters/custom';
import { Fragment, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { listingFeatures, typedFeatures, type Library, type RangeParser } from '../alike.js';
import { mapKeys, pages, range, type Contender, type Feature, type Fields } from '../loads.js';

let current = '';
const listeners = new Set<() => void>();

export const search = () => current;

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function navigate(search: string) {
  current = search;
  listeners.forEach((listener) => listener());
}

function write(values: Fields) {
  const params = new URLSearchParams(current);
  for (const [key, value] of Object.entries(values)) {
    if (params.get(key) !== value) params.set(key, value);
  }
  navigate(`?${params}`);
}

const step = (k0: string) => write({ k0 });

const useSearch = () => useSyncExternalStore(subscribe, search);

function useParams() {
  const search = useSearch();
  return useMemo(() => new URLSearchParams(search), [search]);
}

const updateUrl = (params: URLSearchParams) => navigate(renderQueryString(params));
const getSearchParamsSnapshot = () => new URLSearchParams(current);
const Adapter = unstable_createAdapterProvider(function useAdapter() {
  return { searchParams: useParams(), updateUrl, getSearchParamsSnapshot, rateLimitFactor: 0 };
});

export function host(search: string, page: ReactNode) {
  current = search;
  return <Adapter>{page}</Adapter>;
}

const linkTo = nuqs.createSerializer({ page: nuqs.parseAsInteger });

const Link = ({ page }: { page: number }) => <a>{linkTo(useSearch(), { page })}</a>;

const readingAll: Feature = ({ keys }) => ({
  use: function useAll() {
    const params = useParams();
    return [keys.map((key) => params.get(key)).join(), step];
  },
});

export const features: Contender['features'] = {
  '`useHref`, 300 links': () => ({
    use: function useLinks() {
      const search = useSearch();
      return [pages.map((page) => <a key={page}>{linkTo(search, { page })}</a>), step];
    },
  }),
  '`useHref`, in each of 300 links': () => ({
    use: () => [pages.map((page) => <Link key={page} page={page} />), step],
  }),
  '`useFilters`': readingAll,
  '`useUrlState`': readingAll,
  '`useQuerySync`': ({ values: initial }) => ({
    use: function useForm() {
      const [values, setValues] = useState(initial);
      useEffect(() => write(values), [values]);
      return [Object.values(values).join(), (k0) => setValues({ ...values, k0 })];
    },
  }),
  '`useTableParams`': readingAll,
  '`useRemembered`': ({ keys }) => ({
    use: function useSaved() {
      const params = useParams();
      function save(k0: string) {
        const values = { ...mapKeys(keys, (key) => params.get(key)!), k0 };
        localStorage.setItem('saved', `?${new URLSearchParams(values)}`);
        step(k0);
      }
      return [localStorage.getItem('saved'), save];
    },
  }),
  ...listingFeatures({ useSearchParams, QueryProvider: Fragment }),
  // The same API, whose types are declared apart.
  ...typedFeatures(nuqs as unknown as Library, nuqs.parseAsJson(range) as unknown as RangeParser),
};
