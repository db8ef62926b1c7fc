import { render } from '@testing-library/react';
import { BrowserRouter, Route, Routes, useNavigate } from 'react-router';
import { parseAsString, useQueryStates, useRemembered } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { expect, test } from 'vitest';
import { back, event } from '../../support/probe.jsx';

const schema = { kind: parseAsString };
const app = {};

function List() {
  useRemembered(schema, { name: 'kinds' });
  [, app.set] = useQueryStates(schema);
  return null;
}

function Pages() {
  app.navigate = useNavigate();
  return (
    <Routes>
      <Route path="/" element={null} />
      <Route path="/list" element={<List />} />
    </Routes>
  );
}

test('under a router, Back undoes a saved choice, unless it leaves the page', async () => {
  await event(() => render(<BrowserRouter children={<QueryProvider children={<Pages />} />} />));
  await event(() => app.navigate('/list'));
  await event(() => app.set({ kind: 'green' }));
  await event(() => app.set({ kind: 'herbal' }, { history: 'push' }));
  for (const url of ['/list?kind=green', '/']) {
    await back();
    expect(location.pathname + location.search).toBe(url);
    expect(localStorage.getItem('kinds')).toBe('?kind=green');
  }
});
