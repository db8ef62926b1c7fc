import useDefault, * as p from 'tracked-params';
import { createElement } from 'react';
import { open } from './open.mjs';

declare const maybe: <T>(value: T) => T | undefined;

const schema = {
  kind: p.parseAsString.withOptions({ filter: { label: 'Kind' } }),
  page: p.parseAsInteger.withDefault(1),
};

export const sources = open([p.hashSource(), p.memorySource(maybe('?a=1'))] as const);
export const { read, write } = p.queryStore;
export const useShaped = p.useQueryParams<{ a: string }>;
export const useStatesOfSchema = p.useQueryStates<typeof schema>;

export const useAll = () =>
  open({
    byDefault: useDefault(),
    params: p.useQueryParams<{ a: string }>(),
    text: p.useQueryState('q'),
    state: p.useQueryState('page', schema.page),
    states: p.useQueryStates(schema),
    derived: p.useDerived(schema, (values) => values),
    filters: p.useFilters(schema),
    href: p.useHref(schema),
    settled: p.useSettled(schema),
    sync: p.useQuerySync(schema, { page: 1 }, () => {}),
    object: p.useUrlState({ a: 1 }),
    flags: [p.useQueryPending(), p.useQueryReady()],
    remembered: p.useRemembered(schema, { name: 'teas' }),
  });

export const useAnySchema = <Schema extends p.ParserMap>(given: Schema) => ({
  states: p.useQueryStates(given),
  filters: { ...p.useFilters(given) },
  href: p.useHref(given),
  settled: p.useSettled(given),
});

export function useAnyState<State extends object>(defaults: State, some: Partial<State>) {
  const state = p.useUrlState(defaults);
  state.setState(defaults);
  state.setState(some);
  return state;
}

export function useAnyPatch<Schema extends p.ParserMap>(
  given: Schema,
  values: p.Values<Schema>,
  some: Partial<p.Values<Schema>>,
  nulls: Partial<p.Nullable<p.Values<Schema>>>,
) {
  const [, set] = p.useQueryStates(given);
  p.useQuerySync(given, nulls, () => {});
  return [set(values), set(some), set(nulls)];
}

// Next's `typedRoutes` gives a link such a type.
declare function Link(props: { href: `?${string}` | '/teas' | { pathname: string } }): null;
export const useTypedRoute = () => Link({ href: p.useHref(schema)({ page: 2 }) });

export function useOptionalValues(kind?: string) {
  const options = { limitUrlUpdates: maybe(p.debounce(300)), shallow: maybe(false) };
  const [, set] = p.useQueryStates(schema, { ...options, prefix: kind });
  set({ kind }, options);
  set(() => ({ kind }));
  p.useQueryState('kind', options)[1](kind, options);
  p.useQueryState('kind', { ...schema.kind, ...options });
  p.useQueryParams()[1]({ kind });
  p.useHref(schema)({ kind });
  p.useQuerySync(schema, { kind }, () => {});
  p.useUrlState({ kind: '' }).setUrl({ kind }, options);
  p.useUrlState({ guests: 2 }).setUrl({ guests: null });
  p.queryStore.write(schema, { kind }, options);
  p.queryStore.write({ kind }, { history: maybe('push' as const) });
  return createElement(p.QueryProvider, { serverSearch: kind, defaultOptions: options });
}
