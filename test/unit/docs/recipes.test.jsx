// Runs the code of those recipes that name their file.
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { useQueryState } from 'tracked-params';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { saveExamples } from '../../../scripts/examples.js';
import { event, pass, probe, recordHistory, startAt } from '../../support/probe.jsx';

const folder = resolve('test-results/recipes');
beforeAll(() => {
  for (const page of ['recipes', 'api', 'testing'])
    saveExamples(readFileSync(`docs/${page}.md`, 'utf8'), folder);
  const table = `${folder}/version-8/people-table.ts`;
  writeFileSync(
    table,
    readFileSync(table, 'utf8').replace('@tanstack/react-table', 'react-table-8'),
  );
  cpSync(`${folder}/people.tsx`, `${folder}/version-8/people.tsx`);
});
afterAll(() => rmSync(folder, { recursive: true }));

const recipe = (file) => import(/* @vite-ignore */ `${folder}/${file}.tsx`);

test('the heavy list follows its field', async () => {
  const { Page } = await recipe('heavy');
  const { container } = render(<Page names={['tea', 'milk']} />);
  await event(() => fireEvent.change(screen.getByRole('textbox'), { target: { value: 't' } }));
  await waitFor(() => expect(container.querySelector('[aria-busy=false]').textContent).toBe('tea'));
});

test.each([
  [9, 'people'],
  [8, 'version-8/people'],
])('the table on TanStack Table %i searches, filters, sorts and pages', async (_, file) => {
  const { People } = await recipe(file);
  vi.useFakeTimers();
  const data = Array.from({ length: 30 }, (_, n) => ({
    name: `p${n + 10}`,
    role: n % 2 ? 'admin' : 'editor',
  }));
  startAt('?role=admin&page=5');
  const { container } = render(<People data={data} />);
  const firstRow = () => container.querySelector('p').textContent;
  await event();
  expect([location.search, firstRow()]).toEqual(['?role=admin&page=2', 'p31']);

  const calls = recordHistory();
  for (const name of ['admin', 'Sort by name', 'Sort by name', /After page/]) {
    await event(() => fireEvent.click(screen.getByRole('button', { name })));
  }
  const field = screen.getByRole('textbox');
  await event(() => fireEvent.change(field, { target: { value: 'p1' } }));
  expect([field.value, firstRow()]).toEqual(['p1', 'p29']);
  await pass(100);
  expect(firstRow()).toBe('p19');
  expect(calls).toEqual([
    ['pushState', ''],
    ['pushState', '?sort=name'],
    ['pushState', '?sort=-name'],
    ['pushState', '?sort=-name&page=2'],
    ['replaceState', '?sort=-name&q=p1'],
  ]);
});

test('the defaults reach the URL on load, in one call that adds no entry', async () => {
  const { useListing } = await recipe('defaults');
  startAt('?page=3');
  const calls = recordHistory();
  await event(() => probe(useListing));
  expect(calls).toEqual([['replaceState', '?page=3&sort=name']]);
});

test('the decorator gives each story its own query', async () => {
  const { withQuery } = await recipe('decorator');
  function Story() {
    const [page, setPage] = useQueryState('page');
    return <button onClick={() => setPage('9')}>{page}</button>;
  }
  const story = (id) => withQuery(Story, { id, parameters: { query: '?page=2' } });
  const { container, rerender } = render(story('first'));
  await event(() => fireEvent.click(screen.getByText('2')));
  expect([container.textContent, location.search]).toEqual(['9', '']);
  rerender(story('second'));
  expect(container.textContent).toBe('2');
});

test('the fields show their drafts, and the URL has only valid values', async () => {
  const { Fields } = await recipe('fields');
  render(<Fields />);
  for (const [role, value, search] of [
    ['textbox', 'te', ''],
    ['textbox', 'earl ', '?q=earl'],
    ['spinbutton', '', '?q=earl'],
  ]) {
    const field = screen.getByRole(role);
    await event(() => fireEvent.change(field, { target: { value } }));
    expect([field.value, location.search]).toEqual([value, search]);
  }
});
