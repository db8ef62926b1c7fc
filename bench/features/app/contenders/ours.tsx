import { useState, type ReactNode } from 'react';
import * as library from 'tracked-params';
import * as adapter from 'tracked-params/adapters/react-router';
import { tableSchema, useTableParams } from 'tracked-params/tanstack-table';
import { listingFeatures, typedFeatures } from '../alike.js';
import { mapKeys, pages, range, type Contender } from '../loads.js';

const { parseAsString, useHref, useQueryStates } = library;
const paging = { page: library.parseAsInteger };
const first = { k0: parseAsString };
const textsOf = (keys: string[]) => mapKeys(keys, () => parseAsString);

let source = library.memorySource();

export const search = () => source.read();

export function host(search: string, page: ReactNode) {
  source = library.memorySource(search);
  return <library.QueryProvider source={source}>{page}</library.QueryProvider>;
}

function useStep() {
  const [, set] = useQueryStates(first);
  return (k0: string) => set({ k0 });
}

const Link = ({ page }: { page: number }) => <a>{useHref(paging)({ page })}</a>;

export const features: Contender['features'] = {
  '`useHref`, 300 links': () => ({
    use: function useLinks() {
      const href = useHref(paging);
      return [pages.map((page) => <a key={page}>{href({ page })}</a>), useStep()];
    },
  }),
  '`useHref`, in each of 300 links': () => ({
    use: function useLinks() {
      return [pages.map((page) => <Link key={page} page={page} />), useStep()];
    },
  }),
  '`useFilters`'({ keys }) {
    const schema = mapKeys(keys, (label) => ({ ...parseAsString, filter: { label } }));
    return {
      use: function useChips() {
        const { active } = library.useFilters(schema);
        return [active.map(({ value }) => value).join(), useStep()];
      },
    };
  },
  '`useUrlState`'({ keys }) {
    const defaults = mapKeys(keys, () => '');
    return {
      use: function useForm() {
        const { urlState, setUrl } = library.useUrlState(defaults);
        return [keys.map((key) => urlState[key]).join(), (k0) => setUrl({ k0 })];
      },
    };
  },
  '`useQuerySync`'({ keys, values: initial }) {
    const schema = mapKeys(keys, () => parseAsString.withDefault(''));
    return {
      use: function useForm() {
        const [values, setValues] = useState(initial);
        library.useQuerySync(schema, values, setValues);
        return [Object.values(values).join(), (k0) => setValues({ ...values, k0 })];
      },
    };
  },
  '`useTableParams`'({ keys }) {
    const schema = tableSchema({ columns: textsOf(keys) });
    return {
      use: function useTable() {
        const { state, onColumnFiltersChange } = useTableParams({ schema });
        return [
          state.columnFilters.map(({ value }) => value).join(),
          (value) => onColumnFiltersChange((old) => old.with(0, { id: 'k0', value })),
        ];
      },
    };
  },
  '`useRemembered`'({ keys }) {
    const schema = textsOf(keys);
    return {
      use: function useSaved() {
        library.useRemembered(schema, { name: 'saved' });
        const [{ k0 }, set] = useQueryStates(first);
        return [k0 && localStorage.getItem('saved'), (k0) => set({ k0 })];
      },
    };
  },
  ...listingFeatures(adapter),
  ...typedFeatures(library, library.parseAsSchema(range)),
};
