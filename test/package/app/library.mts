// Every inferred type here must be one that a user's declaration file can name.
import * as root from 'tracked-params';
import { createSearchParamsCache, nullable, parseAsInteger } from 'tracked-params/server';
import { withQueryTesting } from 'tracked-params/testing';

export const schema = {
  age: nullable(parseAsInteger, 'any')
    .withDefault(1)
    .withOptions({ filter: { label: 'Age' } }),
  tags: root.parseAsNativeArrayOf(root.parseAsString),
  stay: root.parseAsRange(root.parseAsIsoDate),
};

export const built = {
  load: root.createLoader(schema),
  link: root.createSerializer(schema),
  cache: createSearchParamsCache(schema),
  validator: root.createStandardSchemaV1(schema),
  wrapper: withQueryTesting(),
  limit: root.debounce(1),
  sources: [root.hashSource(), root.memorySource()],
  store: root.queryStore,
};

export const useAll = () => ({
  params: root.useQueryParams<{ a: string }>(),
  state: root.useQueryState('age', schema.age),
  states: root.useQueryStates(schema),
  filters: root.useFilters(schema),
  object: root.useUrlState({ a: 1 }),
});
