import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { useQueryParams } from 'tracked-params';
import { event, push, reactVersion, startAt } from '../support/probe.jsx';

async function hydrate(app, url) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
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
