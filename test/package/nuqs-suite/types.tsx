// What an app that was typed against nuqs has, and must go on compiling.
import * as nuqs from 'nuqs';
import * as custom from 'nuqs/adapters/custom';
import { NuqsAdapter as NextAdapter } from 'nuqs/adapters/next';
import { NuqsAdapter } from 'nuqs/adapters/react';
import { useOptimisticSearchParams } from 'nuqs/adapters/react-router/v7';
import { NuqsTestingAdapter, type OnUrlUpdateFunction } from 'nuqs/adapters/testing';
import * as server from 'nuqs/server';
import { useTransition } from 'react';

const schema = {
  page: server.parseAsInteger.withDefault(1),
  sort: server.parseAsStringLiteral(['asc', 'desc']),
  ids: server.parseAsNativeArrayOf(server.parseAsInteger),
};
type Filters = { page: number; sort: 'asc' | 'desc' | null; ids: number[] };

const urlKeys: nuqs.UrlKeys<typeof schema> = { page: 'p' };
export const inferred: nuqs.inferParserType<typeof schema> = {} as Filters;
export const loaded: Filters = server.createLoader(schema, { urlKeys })('?p=2');
export const link: string = server.createSerializer(schema)('/shop', { sort: null });

export function useGeneric<Keys extends nuqs.UseQueryStatesKeysMap>(
  keys: Keys,
  options?: Partial<nuqs.UseQueryStatesOptions<Keys>>,
): [nuqs.Values<Keys>, nuqs.SetValues<Keys>] {
  return nuqs.useQueryStates(keys, options);
}

export function useParsed<T>(
  parser: nuqs.SingleParserBuilder<T>,
  fallback: NonNullable<T>,
): T | null {
  return nuqs.useQueryState('k', parser.withDefault(fallback))[0];
}

export function useEverything(): [Filters, string, string | null, Promise<URLSearchParams>] {
  const [, startTransition] = useTransition();
  const options: nuqs.Options = { startTransition, limitUrlUpdates: nuqs.debounce(100) };
  const [filters, set] = nuqs.useQueryStates(schema, { ...options, urlKeys });
  const [q] = nuqs.useQueryState('q', { ...options, defaultValue: '' });
  // @ts-expect-error -- a page is a number
  void set({ page: '2' });
  return [filters, q, useOptimisticSearchParams().get('q'), set(({ page }) => ({ page }))];
}

const updateUrl: custom.unstable_UpdateUrlFunction = (search, options) => {
  const given: Required<custom.unstable_AdapterOptions> = options;
  history[`${given.history}State`](null, '', custom.renderQueryString(search));
};
const useAdapter: custom.unstable_UseAdapterHook = (): custom.unstable_AdapterInterface => ({
  searchParams: new URLSearchParams(),
  updateUrl,
  rateLimitFactor: 2,
});
const CustomAdapter = custom.unstable_createAdapterProvider(useAdapter);
const onUrlUpdate: OnUrlUpdateFunction = ({ options }) => void options.history.length;

export const app = (
  <NuqsAdapter fullPageNavigationOnShallowFalseUpdates serverSearch="?a=1">
    <NextAdapter defaultOptions={{ shallow: false }} processUrlSearchParams={(search) => search}>
      <CustomAdapter>
        <NuqsTestingAdapter
          searchParams={{ a: '1' }}
          onUrlUpdate={onUrlUpdate}
          hasMemory
          rateLimitFactor={1}
          resetUrlUpdateQueueOnMount={false}
          autoResetQueueOnUpdate={false}
        >
          text
        </NuqsTestingAdapter>
      </CustomAdapter>
    </NextAdapter>
  </NuqsAdapter>
);
