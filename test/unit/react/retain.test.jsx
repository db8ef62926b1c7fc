import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { memorySource, QueryProvider, useQueryState } from 'tracked-params';
import { back, event, forward, probe, push, replace, startAt } from '../../support/probe.jsx';

function mount(props) {
  const seen = new Set();
  const wrapper = ({ children }) => (
    <StrictMode>
      <QueryProvider retain={['lang']} {...props}>
        {children}
      </QueryProvider>
    </StrictMode>
  );
  const hook = probe(
    () => useQueryState('lang'),
    (lang) => seen.add(lang),
    { wrapper },
  );
  return Object.assign(hook, { seen });
}
const url = () => location.pathname + location.search;

test.each([
  ['a link', push, '/b?x=1', '/b?x=1&lang=fr', 1],
  ['a link to the same path', push, '/a', '/a?lang=fr', 1],
  ['a redirect', replace, '/b', '/b?lang=fr', 0],
])(
  '%s keeps the key, with no render and no further entry',
  async (_, navigate, to, after, entries) => {
    await push('/a?lang=fr&other=1');
    const hook = mount();
    const { length } = history;
    await navigate(to);
    expect([url(), history.length - length, hook.renders]).toEqual([after, entries, 0]);
  },
);

test('a link’s own value wins, and clearing the key ends it', async () => {
  startAt('/a?lang=fr');
  const hook = mount();
  await push('/b?lang=de');
  await push('/c');
  expect(url()).toBe('/c?lang=de');
  await event(() => hook.set(null, { history: 'push' }));
  await push('/d');
  expect([url(), hook.value]).toEqual(['/d', null]);
});

test('Back and Forward show each entry as it was', async () => {
  await push('/a');
  const hook = mount();
  await push('/b?lang=fr');
  await push('/c');
  await back();
  await back();
  await event(() => {});
  expect(url()).toBe('/a');
  await forward();
  await forward();
  expect([url(), hook.seen.has('fr')]).toEqual(['/c?lang=fr', true]);
});

test('it works on another source', async () => {
  const source = memorySource('?x=0');
  mount({ source });
  await event(() => source.push('?lang=fr'));
  await event(() => source.push('?x=1'));
  expect(source.read()).toBe('?x=1&lang=fr');
  await event(() => source.go(-2));
  expect(source.read()).toBe('?x=0');
});
