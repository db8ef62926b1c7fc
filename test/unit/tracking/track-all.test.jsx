import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import {
  parseAsArrayOf,
  parseAsInteger,
  parseAsString,
  QueryProvider,
  useFilters,
  useQueryParams,
  useQueryStates,
  useUrlState,
} from 'tracked-params';
import { event, probe, push, startAt } from '../../support/probe.jsx';

const schemaOf = () => ({
  n: parseAsInteger.withOptions({ filter: { label: 'N' } }),
  tags: parseAsArrayOf(parseAsString).withDefault([]),
});
const all = { track: 'all' };
const wrapper = ({ children }) => (
  <QueryProvider defaultOptions={all}>
    <QueryProvider defaultOptions={{ scroll: false }}>{children}</QueryProvider>
  </QueryProvider>
);
const readNothing = () => {};

describe.each([
  ['the hook', all, {}],
  ['a provider', undefined, { wrapper }],
])("track: 'all', given to %s", (_, options, setting) => {
  test('gives a plain object, which is new when one of its keys changes, and only then', async () => {
    startAt('?n=7&tags=a');
    const hook = probe(() => useQueryStates(schemaOf(), options), readNothing, setting);
    const first = hook.value;
    expect(structuredClone(first)).toEqual({ n: 7, tags: ['a'] });
    expect(Object.getPrototypeOf(first)).toBe(Object.prototype);

    await push('?n=007&tags=a&other=1');
    hook.rerender();
    expect([hook.value === first, hook.renders]).toEqual([true, 1]);

    await event(() => hook.set({ n: 8 }));
    expect([hook.value, first.n, hook.renders]).toEqual([{ n: 8, tags: ['a'] }, 7, 2]);
    expect(hook.value.tags).toBe(first.tags);

    await event(() => hook.set(first));
    expect(location.search).toBe('?n=7&tags=a&other=1');
  });

  test.each(
    Object.entries({
      useQueryParams: function useValues() {
        return useQueryParams(options)[0];
      },
      useQueryStates: function useValues() {
        return useQueryStates(schemaOf(), options)[0];
      },
      useFilters: function useValues() {
        return useFilters(schemaOf(), options);
      },
      useUrlState: function useValues() {
        return useUrlState({ n: 0 }, options).urlState;
      },
    }),
  )('fires an effect on the result of %s, though nothing reads a key', async (_, useValues) => {
    const saved = [];
    function useSaving() {
      const values = useValues();
      useEffect(() => void saved.push(values), [values]);
    }
    probe(useSaving, readNothing, setting);
    await push('?n=1');
    await push('?n=2');
    expect(new Set(saved.map((values) => JSON.stringify(values))).size).toBe(3);
  });

  test('leaves params an empty array for an absent key', () => {
    expect(probe(() => useQueryParams(options), readNothing, setting).value.absent).toEqual([]);
  });
});

test("a hook's track: 'reads' beats its provider", async () => {
  const hook = probe(() => useQueryStates(schemaOf(), { track: 'reads' }), readNothing, {
    wrapper,
  });
  await push('?n=1');
  expect(hook.renders).toBe(0);
});
