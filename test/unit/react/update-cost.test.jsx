// React asks the source for its query each time that it is told of a change. So a source can count
// the subscribers that a change reaches, even those that go on to render nothing.
import { render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import {
  memorySource,
  parseAsString,
  QueryProvider,
  useFilters,
  useQueryParams,
  useQueryState,
  useQueryStates,
  useUrlState,
} from 'tracked-params';
import { event } from '../../support/probe.jsx';

const schema = { a: parseAsString.withOptions({ filter: { label: 'A' } }), b: parseAsString };

const readers = {
  useQueryParams: () => useQueryParams()[0].a,
  'useQueryParams, listing the keys': function useKeys() {
    return Object.keys(useQueryParams()[0]);
  },
  useQueryState: () => useQueryState('a')[0],
  useQueryStates: () => useQueryStates(schema)[0].a,
  useFilters: () => useFilters(schema).isActive,
  useUrlState: () => useUrlState({ a: '', b: '' }).urlState.a,
};

/** How often the source is asked during a change, with this many readers of the key `a`. */
async function readsDuring(change, useRead, count) {
  const source = memorySource('?a=1&b=1');
  let set;
  const Reader = () => String(useRead());
  const Writer = () => (([, set] = useQueryStates(schema)), null);
  render(
    <QueryProvider source={source}>
      {Array.from({ length: count }, (_, index) => (
        <Reader key={index} />
      ))}
      <Writer />
    </QueryProvider>,
  );
  const read = vi.spyOn(source, 'read');
  await event(() => change({ source, set }));
  return read.mock.calls.length;
}

describe.each(Object.entries(readers))('%s', (_, useRead) => {
  const extraReads = async (change) =>
    (await readsDuring(change, useRead, 200)) - (await readsDuring(change, useRead, 1));

  test.each([
    ['our write', ({ set }) => set({ b: '2' })],
    ['a foreign replace', ({ source }) => source.replace('?a=1&b=2')],
    ['a foreign push', ({ source }) => source.push('?a=1&b=2')],
  ])('%s to an unread key calls no subscriber', async (_, change) => {
    expect(await extraReads(change)).toBe(0);
  });

  test('a change to what was read calls each', async () => {
    expect(await extraReads(({ set }) => set({ a: null }))).toBeGreaterThanOrEqual(199);
  });
});
