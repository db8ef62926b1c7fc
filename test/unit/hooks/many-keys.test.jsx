// The work of one write must grow with its keys, and not with their square.
import { createSerializer, parseAsString, useQueryStates } from 'tracked-params';
import { expect, test, vi } from 'vitest';
import { event, probe, startAt } from '../../support/probe.jsx';

const keys = Array.from({ length: 100 }, (_, index) => `k${index}`);
const each = (value) => Object.fromEntries(keys.map((key) => [key, value]));

test('a write with `readBack: false` encodes each value a few times', async () => {
  startAt('/');
  const hook = probe(() => useQueryStates(each(parseAsString), { readBack: false }));
  const encode = vi.spyOn(globalThis, 'encodeURIComponent');
  await event(() => hook.set(each('é')));
  const { length } = encode.mock.calls;
  encode.mockRestore();
  expect(new URLSearchParams(location.search).getAll('k99')).toEqual(['é']);
  expect(length).toBeLessThan(5 * keys.length);
});

test('clearing every key lists the schema a few times', () => {
  const ownKeys = vi.fn(Reflect.ownKeys);
  const serialize = createSerializer(new Proxy(each(parseAsString), { ownKeys }));
  expect(serialize(new URLSearchParams(each('tea')), null)).toBe('');
  expect(ownKeys.mock.calls.length).toBeLessThan(5);
});
