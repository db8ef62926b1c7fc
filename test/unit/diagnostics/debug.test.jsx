import { format } from 'node:util';
import { expect, test, vi } from 'vitest';
import {
  memorySource,
  QueryProvider,
  useQueryParams,
  useSettled,
  parseAsString,
} from 'tracked-params';
import { event, probe } from '../../support/probe.jsx';

test('the debug entry logs the writes and renders of any hook, under any provider', async () => {
  localStorage.setItem('debug', 'tracked-params');
  await import('tracked-params/debug');
  const logs = [];
  vi.spyOn(console, 'log').mockImplementation((...args) => logs.push(format(...args)));
  const source = memorySource();
  const wrapper = (props) => <QueryProvider source={source} {...props} />;
  const writer = probe(useQueryParams, ({ b }) => b, { wrapper });
  probe(
    () => useSettled({ a: parseAsString }),
    ({ a }) => a,
    { wrapper },
  );
  await event(() => writer.set({ a: 'tea' }));
  expect(logs).toEqual([
    '[tracked-params] Writing "a": ["tea"]',
    '[tracked-params] The write to "a" landed: ?a=tea',
    '[tracked-params] A hook rendered for "a"',
  ]);
});
