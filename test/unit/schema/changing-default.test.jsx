import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as api from 'tracked-params';
import { event, probe } from '../../support/probe.jsx';

const { parseAsInteger, useQueryState, useQueryStates } = api;

function counter() {
  let count = 0;
  return vi.fn(() => ++count);
}

test.each([
  ['a parser', () => parseAsInteger],
  ['a validator’s parser', () => api.parseAsSchema(z.number().default(-1))],
])('a hook asks %s’s function once, even inline', async (_, parserOf) => {
  const next = counter();
  const hook = probe(() =>
    useQueryState(
      'n',
      parserOf()
        .withDefault(() => next())
        .withOptions({ scroll: false }),
    ),
  );
  hook.rerender();
  await event(() => api.queryStore.write({ other: '1' }));
  hook.rerender();
  expect([hook.value, next.mock.calls.length]).toEqual([1, 1]);
});

test('an inline date keeps its identity, as a query’s key needs', () => {
  let now = 0;
  const hook = probe(
    () => useQueryStates({ since: api.parseAsIsoDateTime.withDefault(() => new Date(++now)) }),
    ({ since }) => since,
  );
  const { shown } = hook;
  hook.rerender();
  expect([hook.shown === shown, +shown]).toEqual([true, 1]);
});

test('a loader asks at each call, through defineParsers and nullable too', () => {
  const n = api.nullable(parseAsInteger.withDefault(counter()), 'any');
  const load = api.createLoader(api.defineParsers({ n }, { prefix: 'p.' }));
  expect([load('').n, load('').n, load('?p.n=9').n]).toEqual([1, 2, 9]);
});

test('the default leaves the URL, but not once it has changed', async () => {
  let today = 1;
  const hook = probe(() =>
    useQueryState(
      'n',
      parseAsInteger.withDefault(() => today),
    ),
  );
  await event(() => hook.set(1));
  expect(location.search).toBe('');
  today = 2;
  await event(() => hook.set(1));
  expect(location.search).toBe('?n=1');
});

test('useQuerySync offers one default, and then rests', async () => {
  const onChange = vi.fn();
  const schema = { n: parseAsInteger.withDefault(counter()) };
  const hook = probe(() => api.useQuerySync(schema, { n: 1 }, onChange));
  await event(() => hook.rerender());
  expect([onChange.mock.calls, location.search]).toEqual([[], '']);
});

test('a later default replaces the function, and a parser of functions takes one as it is', () => {
  expect(parseAsInteger.withDefault(counter()).withDefault(7).parseServerSide()).toBe(7);
  expect(parseAsInteger.withDefault(counter()).parseServerSide()).toBe(1);
  const orders = { up: (a, b) => a - b };
  const parser = api.createParser({ parse: (name) => orders[name], serialize: ({ name }) => name });
  expect(parser.withDefault(orders.up).parseServerSide()).toBe(orders.up);
});
