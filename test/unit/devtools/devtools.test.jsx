import { fireEvent, render, within } from '@testing-library/react';
import { Fragment, memo, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import * as api from 'tracked-params';
import { NuqsAdapter } from 'tracked-params/adapters/react';
import { QueryDevtools, QueryDevtoolsPanel } from 'tracked-params/devtools';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { back, event, pass, push, reactVersion, startAt } from '../../support/probe.jsx';

const { parseAsInteger, parseAsString, useDerived, useQueryParams, useQueryStates } = api;

const schema = {
  q: parseAsString.withDefault(''),
  page: parseAsInteger.withDefault(1),
  sortBy: parseAsString,
  row: parseAsInteger,
};

const app = {};
const counted = (output) => (app.renders++, output);
function Search() {
  const [values, set] = useQueryStates(schema, { track: 'reads' });
  app.set = set;
  return counted(values.q);
}
const Pager = () => counted(api.useQueryState('page', schema.page)[0]);
const Row = memo(function Row({ id }) {
  return counted(String(useDerived(schema, (values) => values.row === id)));
});
const Page = () => (
  <>
    <Search />
    <Pager />
    {[1, 2, 3].map((id) => (
      <Row key={id} id={id} />
    ))}
  </>
);

const panel = () => within(document.querySelector('tracked-params-devtools').shadowRoot);
const textOf = (cell) => cell.querySelector('input')?.value ?? cell.textContent;

/** The cells of a tab. */
async function tab(name) {
  await pass(200);
  fireEvent.click(panel().getByText(name, { selector: '[role=tab]' }));
  const { shadowRoot } = document.querySelector('tracked-params-devtools');
  return [...shadowRoot.querySelectorAll('tbody tr')].map((row) => [...row.cells].map(textOf));
}
const latestChanges = async (count) =>
  (await tab('Timeline')).slice(0, count).map((row) => row.slice(1));

async function open(url, page = <Page />, wrapper = Fragment) {
  startAt(url);
  let result;
  await event(() => {
    result = render(
      <>
        {page}
        <QueryDevtoolsPanel />
      </>,
      { wrapper },
    );
  });
  return result;
}

beforeEach(() => {
  vi.useFakeTimers();
  app.renders = 0;
  vi.spyOn(console, 'info').mockImplementation(() => {});
});

describe.runIf(reactVersion >= 18).each([
  ['no provider', Fragment],
  ['StrictMode', StrictMode],
  ['NuqsAdapter', NuqsAdapter],
])('under %s', (_, wrapper) => {
  test('Keys has each text, value, state and reader', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    await open('/?page=two&utm=<b>x</b>', undefined, wrapper);
    await event(() => app.set({ q: 'tea' }, { limitUrlUpdates: api.debounce(5000) }));
    expect(await tab('Keys')).toEqual([
      ['page', 'two', '1', expect.stringMatching(/^invalid.*(integer|number)/), 'Pager'],
      ['utm', '<b>x</b>', 'no parser', 'in the URL', 'nobody'],
      ['q', 'tea', '"tea"', 'pendingwaits for its debounce or throttle', 'Search'],
      ['row', '', 'null', 'default', 'Row ×3'],
    ]);
  });

  test('editing or removing a key there writes it', async () => {
    await open('/?page=2&q=tea', undefined, wrapper);
    await tab('Keys');
    const field = panel().getByLabelText('Text of page');
    await event(() => fireEvent.keyDown(Object.assign(field, { value: '7' }), { key: 'Enter' }));
    expect(location.search).toBe('?page=7&q=tea');
    await event(() => fireEvent.click(panel().getByLabelText('Remove q')));
    expect([location.search, document.body.textContent]).toEqual(['?page=7', '7falsefalsefalse']);
  });

  test('Readers has each component’s keys, renders and last cause', async () => {
    await open('/?row=1', undefined, wrapper);
    await event(() => app.set({ page: 2, row: 2 }));
    await event(() => app.set({ page: 3, sortBy: 'name' }));
    expect(await tab('Readers')).toEqual([
      ['Pager', 'page', '3', 'page'],
      ['Row ×3', 'row', '5', 'row'],
      ['Search', 'q', '1', 'its mount'],
    ]);
  });

  test('Timeline has each change’s origin, outcome and renders', async () => {
    const follow = (event) => (event.preventDefault(), history.pushState(null, '', '?page=5'));
    const link = <a href="?page=5" onClick={follow} />;
    await open('/', [<Page key="page" />, <p key="link">{link}</p>], wrapper);
    await event(() => fireEvent.click(document.querySelector('a')));
    await push('/?page=5&row=1');
    const slowly = { limitUrlUpdates: api.debounce(5000) };
    await event(() => app.set({ q: 't' }, slowly));
    await event(() => app.set({ q: 'te' }, slowly));
    await back();
    await event(() => api.queryStore.write({ other: '1' }));
    await event(() => app.set({ page: 6 }, slowly));
    expect(await latestChanges(7)).toEqual([
      ['A setter in Search', 'page 5 → 6', 'pending', 'Pager'],
      ['queryStore', 'other absent → 1', 'landed', 'nobody'],
      [
        'Back or Forward',
        'row 1 → absentq te → absent',
        'landed',
        expect.stringMatching(/^(SearchRow|RowSearch)$/),
      ],
      [
        'A setter in Search',
        'q t → te',
        expect.stringMatching(/^droppedanother history/),
        'Search',
      ],
      ['A setter in Search', 'q absent → t', 'replacedby a later write', 'Search'],
      ['A history call', 'row absent → 1', 'landed', 'Row'],
      ['A link', 'page absent → 5', 'landed', 'Pager'],
    ]);
  });

  test('it changes no render count, and subscribes nobody', async () => {
    async function rendersWith(devtools) {
      startAt('/');
      app.renders = 0;
      const { unmount } = render([<Page key="page" />, devtools], { wrapper });
      for (const values of [{ sortBy: 'a' }, { row: 2 }, { q: 'tea' }, { sortBy: 'b' }]) {
        if (devtools) for (const name of ['Readers', 'Timeline', 'Keys']) await tab(name);
        await event(() => app.set(values));
      }
      unmount();
      await event();
      return app.renders;
    }
    expect(await rendersWith(<QueryDevtoolsPanel key="panel" />)).toBe(await rendersWith(null));
  });
});

describe.runIf(reactVersion >= 18)('the devtools', () => {
  test('point out who reads everything, and how', async () => {
    const Spread = () => JSON.stringify({ ...useQueryStates(schema)[0] });
    const All = () => useQueryStates(schema, { track: 'all' })[0].q;
    const Params = () => Object.values(useQueryParams()[0]).join();
    const Listing = () => Object.keys(useQueryParams()[0]).join();
    function Top() {
      const [{ q, page, sortBy, row }] = useQueryStates(schema);
      return [q, page, sortBy, row].join();
    }
    await open(
      '/?q=tea',
      [Spread, All, Params, Listing, Top].map((Part) => <Part key={Part.name} />),
    );
    const reads = (await tab('Readers')).map(([name, keys]) => [
      name,
      keys.replace(/.*everything/, ''),
    ]);
    expect(Object.fromEntries(reads)).toEqual({
      All: "by track: 'all'. See Rendering less",
      Params: 'by a spread or a loop. See Rendering less',
      Spread: 'by a spread or a loop. See Rendering less',
      Top: 'key by key. See Rendering less',
      Listing: 'the list of keys',
    });
  });

  test('name memory as the origin of a page’s first write', async () => {
    localStorage.setItem('teas', '?q=mint');
    function Remembering() {
      api.useRemembered({ q: schema.q }, { name: 'teas' });
      return <Search />;
    }
    await open('/', <Remembering />);
    expect((await latestChanges(1))[0].slice(0, 3)).toEqual([
      'Memory, by useRemembered in Remembering',
      'q absent → mint',
      'landed',
    ]);
  });

  test('leave a draft out of the timeline, until it is written', async () => {
    const Form = () => ((app.form = api.useUrlState({ name: '' })), app.form.urlState.name);
    await open('/', <Form />);
    const before = await tab('Timeline');
    await event(() => app.form.setState({ name: 'Ada' }));
    expect(await tab('Timeline')).toEqual(before);
    await event(() => app.form.setUrl());
    expect((await latestChanges(1))[0].slice(0, 2)).toEqual([
      'A setter in Form',
      'name absent → Ada',
    ]);
  });

  test('show another source apart, and write to it', async () => {
    const source = api.memorySource('?page=9');
    const widget = (
      <api.QueryProvider key="widget" source={source}>
        <Pager />
      </api.QueryProvider>
    );
    await open('/?q=tea', [<Search key="search" />, widget]);
    expect((await tab('Keys')).map((row) => row.slice(0, 2).join())).toEqual([
      'The page',
      'q,tea',
      'Source 2',
      'page,9',
    ]);
    await event(() => fireEvent.click(panel().getByLabelText('Remove page')));
    await event(() => source.push('?page=4'));
    expect((await latestChanges(2)).map((row) => row.slice(0, 2))).toEqual([
      ['Its source', 'page absent → 4'],
      ['This panel', 'page 9 → absent'],
    ]);
    expect(location.search).toBe('?q=tea');
  });

  test('keep 200 changes, and forget a component that has gone', async () => {
    const { rerender } = await open('/');
    for (let page = 2; page < 220; page++) await event(() => app.set({ page }));
    expect(await tab('Timeline')).toHaveLength(200);
    expect(panel().queryByText(/more\./)).toBe(null);
    rerender(<QueryDevtoolsPanel />);
    expect(await tab('Readers')).toEqual([]);
  });

  test('keep a half-typed value while the app changes that key', async () => {
    await open('/?page=2');
    await tab('Keys');
    const field = panel().getByLabelText('Text of page');
    field.focus();
    field.value = '12';
    await event(() => app.set({ page: 3 }));
    await pass(200);
    expect(panel().getByLabelText('Text of page')).toBe(field);
  });

  test('hydrate, and know the hooks that mounted before them', async () => {
    const tree = (
      <api.QueryProvider serverSearch="?page=2">
        <Pager />
        <QueryDevtools />
      </api.QueryProvider>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(tree);
    startAt('/?page=2');
    await event(() => render(tree, { container, hydrate: true }));
    fireEvent.click(panel().getByLabelText('Open query devtools'));
    expect(await tab('Readers')).toEqual([['Pager', 'page', '1', 'its mount']]);
  });
});
