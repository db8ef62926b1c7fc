import { fireEvent, render, within } from '@testing-library/react';
import { memo, useState } from 'react';
import * as api from 'react-router';
import { useQueryState } from 'tracked-params';
import { QueryProvider, useSearchParams } from 'tracked-params/adapters/react-router';
import { QueryDevtoolsPanel } from 'tracked-params/devtools';
import { expect, test, vi } from 'vitest';
import { event, pass } from '../../support/probe.jsx';

const app = {};

const Menu = memo(function Menu() {
  app.navigate = api.useNavigate();
  [, app.setOpen] = useState(false);
  return useQueryState('tab')[0];
});

const Export = memo(function Export() {
  return String(new URLSearchParams(useSearchParams()[0]));
});

async function open() {
  vi.useFakeTimers();
  const page = (
    <QueryProvider>
      <Menu />
      <Export />
      <QueryDevtoolsPanel />
    </QueryProvider>
  );
  await event(() => render(<api.MemoryRouter children={page} />));
}

async function rowOf(name) {
  await pass(200);
  const panel = within(document.querySelector('tracked-params-devtools').shadowRoot);
  fireEvent.click(panel.getByText('Readers', { selector: '[role=tab]' }));
  return panel.getByText(name).closest('tr').textContent;
}

test('the devtools name the router where it, and no key, renders a component', async () => {
  await open();
  await event(() => app.navigate('?other=1'));
  expect(await rowOf('Menu')).toContain('the router’s navigation');
  await event(() => app.setOpen(true));
  expect(await rowOf('Menu')).toContain('its parent or its state');
});

test('they say where a URLSearchParams is copied', async () => {
  await open();
  expect(await rowOf('Export')).toMatch(/by a copy, .* in Export\w*, devtools\.test\.jsx:\d+/);
});
