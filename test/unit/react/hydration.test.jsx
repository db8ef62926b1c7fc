import { render } from '@testing-library/react';
import { useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { parseAsInteger, QueryProvider, useQueryParams, useQueryState } from 'tracked-params';
import { NuqsAdapter } from 'tracked-params/adapters/react';
import { takeLogs } from '../../support/console.js';
import { event, push, reactVersion, startAt } from '../../support/probe.jsx';

async function hydrate(app, url) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  // The shim takes jsdom for a browser, and old Reacts then warn of its layout effect.
  if (reactVersion < 18) takeLogs();
  const html = container.textContent;
  startAt(url);
  await event(() => render(app, { container, hydrate: true }));
  return { container, html };
}

test.runIf(reactVersion >= 18)('hydration matches, then only stale readers render', async () => {
  const renders = [];
  function Show({ name }) {
    renders.push(name);
    return <p>{useQueryParams()[0][name][0] ?? '-'}</p>;
  }
  const app = ['a', 'b'].map((name) => <Show key={name} name={name} />);
  const { container, html } = await hydrate(app, '/?a=1');
  expect([html, container.textContent]).toEqual(['--', '1-']);
  expect(renders.join(' ')).toBe('a b a b a');
  await push('/?a=1&b=2');
  expect(container.textContent).toBe('12');
});

test('with serverSearch, hydration has the values at once, and reports once', async () => {
  startAt('/?a=1&b=x');
  const onInvalid = vi.fn();
  const seen = [];
  function Show({ name }) {
    const [value] = useQueryState(name, parseAsInteger.withDefault(0));
    seen.push(value);
    return <p>{value}</p>;
  }
  const app = (
    <QueryProvider serverSearch="?a=1&b=x" onInvalid={onInvalid}>
      <Show name="a" />
      <Show name="b" />
    </QueryProvider>
  );
  const { container, html } = await hydrate(app, '/?a=1&b=x');
  expect([html, container.textContent, seen]).toEqual(['10', '10', [1, 0, 1, 0]]);
  expect(onInvalid).toHaveBeenCalledTimes(1);
});

test.runIf(reactVersion >= 18).each(['a=two+words', '?a=two%20words'])(
  'under NuqsAdapter, a server’s query that is spelt %s commits once',
  async (serverSearch) => {
    startAt('/?a=two+words');
    const commits = [];
    function Show() {
      const [a] = useQueryState('a');
      useEffect(() => void commits.push(a));
      return a;
    }
    const app = (
      <NuqsAdapter serverSearch={serverSearch}>
        <Show />
      </NuqsAdapter>
    );
    await hydrate(app, '/?a=two+words');
    expect(commits).toEqual(['two words']);
  },
);
