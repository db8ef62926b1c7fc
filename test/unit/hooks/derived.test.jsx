import { render } from '@testing-library/react';
import fc from 'fast-check';
import React, { Component, Fragment, memo, StrictMode, Suspense } from 'react';
import { useLayoutEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import * as api from 'tracked-params';
import { NuqsAdapter } from 'tracked-params/adapters/react';
import { describe, expect, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { back, event, probe, push, reactVersion, startAt } from '../../support/probe.jsx';

const { parseAsInteger, parseAsString, queryStore, useDerived, useQueryStates } = api;

const schema = {
  row: parseAsInteger,
  page: parseAsInteger.withDefault(1),
  q: parseAsString.withDefault(''),
  tags: api.parseAsArrayOf(parseAsString).withDefault([]),
};
const set = (values) => event(() => queryStore.write(schema, values));

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () => this.state.error?.message ?? this.props.children;
}

describe.each([
  ['no provider', Fragment],
  ['QueryTransitions', api.QueryTransitions],
  ['NuqsAdapter', NuqsAdapter],
])('under %s', (_, wrapper) => {
  /** `useDerived` with an inline function, whose result is `shown`. */
  const derived = (derive, props) =>
    probe(
      (props) => ({ result: useDerived(schema, (values) => derive(values, props)) }),
      ({ result }) => result,
      { wrapper, props },
    );

  test('opening one of 1,000 rows renders two', async () => {
    startAt('/?row=1');
    const rendered = [];
    const Row = memo(({ id }) => {
      rendered.push(id);
      return useDerived(schema, (values) => values.row === id) ? `${id} ` : null;
    });
    const rows = Array.from({ length: 1000 }, (_, id) => <Row key={id} id={id} />);
    const { container } = render(<>{rows}</>, { wrapper });
    rendered.length = 0;
    await set({ row: 7 });
    expect([container.textContent, rendered]).toEqual(['7 ', [1, 7]]);
  });

  test('the function does not run for a key that it did not read', async () => {
    const derive = vi.fn((values) => values.page > 5);
    const hook = derived(derive);
    derive.mockClear();
    await set({ q: 'tea', row: 3 });
    await push('/?other=1');
    expect(derive).not.toHaveBeenCalled();
    await set({ page: 2 });
    expect([derive.mock.calls.length, hook.renders]).toEqual([1, 0]);
  });

  test('it follows a branch that is taken later, and leaves the one before', async () => {
    const derive = vi.fn((values) => (values.row === null ? values.page : values.q.length + 1));
    const hook = derived(derive);
    await set({ row: 1 });
    derive.mockClear();
    await set({ page: 9 });
    expect([derive.mock.calls.length, hook.renders]).toEqual([0, 0]);
    await set({ q: 'tea' });
    expect([hook.shown, hook.renders]).toEqual([4, 1]);
  });

  test('it follows new props, also when the result is the same at first', async () => {
    startAt('/?row=1&page=1');
    const hook = derived((values, { name }) => values[name], { name: 'row' });
    hook.rerender({ name: 'page' });
    await set({ page: 2 });
    expect([hook.shown, hook.renders]).toEqual([2, 2]);
    await set({ row: 5 });
    expect(hook.renders).toBe(2);
  });

  test.each([
    ['an object', (odd) => ({ odd, list: [odd, NaN] })],
    ['a list of objects', (odd) => Array.from({ length: 200 }, () => ({ odd }))],
    ['a date', (odd) => new Date(odd)],
    ['a set', (odd) => new Set([odd])],
    ['a map', (odd) => new Map([['odd', [odd]]])],
  ])('%s keeps its identity while its content is the same', async (_, make) => {
    const hook = derived((values) => make(values.page % 2));
    const first = hook.shown;
    await set({ page: 3 });
    expect(hook.renders).toBe(0);
    hook.rerender();
    expect(hook.shown).toBe(first);
    await set({ page: 4 });
    expect([hook.shown, hook.renders]).toEqual([make(0), 2]);
  });

  class Hidden {
    #page;
    constructor(page) {
      this.#page = page;
    }
    get = () => this.#page;
  }
  function circular(page) {
    const object = { self: null, page };
    return Object.assign(object, { self: object });
  }

  test.each([
    ['a function', ({ page }) => ({ get: () => page }), (result) => result.get()],
    ['a function that reads later', (values) => () => values.page, (result) => result()],
    ['an instance', (values) => new Hidden(values.page), (result) => result.get()],
    ['circular data', (values) => circular(values.page), (result) => result.page],
    ['the values themselves', (values) => values, (result) => result.page],
    ['the values, nested', (values) => ({ values }), (result) => result.values.page],
  ])('%s is never stale', async (_, derive, read) => {
    const hook = probe(() => read(useDerived(schema, derive)), undefined, { wrapper });
    for (const page of [2, 3]) {
      await set({ page });
      expect(hook.shown).toBe(page);
    }
  });

  test.each([
    ['a list', (values) => values.tags, (result) => (result.push('b'), result)],
    ['a nested list', ({ tags }) => ({ tags }), ({ tags }) => (tags.push('b'), tags)],
    ['a set', (values) => new Set(values.tags), (result) => [...result.add('b')]],
  ])('%s that is changed in place and then written renders', async (_, derive, change) => {
    startAt('/?tags=a');
    const hook = derived(derive);
    await set({ tags: [...change(hook.shown)] });
    expect([location.search, hook.renders]).toEqual(['?tags=a,b', 1]);
  });

  test('a function that changes its list in place gets it afresh', () => {
    startAt('/?tags=a,b');
    const hook = derived((values) => values.tags.reverse().join());
    hook.rerender();
    expect(hook.shown).toBe('b,a');
  });

  test('an error goes to the component’s boundary, and the write lands', async () => {
    const quiet = (event) => event.preventDefault();
    addEventListener('error', quiet);
    function Fragile() {
      return useDerived(schema, ({ page }) => {
        if (page === 2) throw new Error('no such page');
        return 'fine';
      });
    }
    const Page = () => `|${useDerived(schema, (values) => values.page)}`;
    const { container } = render(
      <>
        <Boundary>
          <Fragile />
        </Boundary>
        <Page />
      </>,
      { wrapper },
    );
    await set({ page: 2 });
    removeEventListener('error', quiet);
    takeLogs();
    expect([container.textContent, location.search]).toEqual(['no such page|2', '?page=2']);
  });

  test('a row that its parent removes does not fail for the query without it', async () => {
    startAt('/?tags=a,b');
    const Tag = ({ at }) => useDerived(schema, (values) => values.tags[at].toUpperCase());
    function Tags() {
      const length = useDerived(schema, (values) => values.tags.length);
      return Array.from({ length }, (_, at) => <Tag key={at} at={at} />);
    }
    const { container } = render(<Tags />, { wrapper });
    await set({ tags: ['c'] });
    expect(container.textContent).toBe('C');
  });

  test('every commit agrees with the other hooks, under StrictMode', async () => {
    const values = fc.record({ row: fc.nat(2), page: fc.nat(2) }, { requiredKeys: [] });
    const derive = (values, id) => (values.row === id ? values.page : -1);
    const torn = [];
    const Derived = memo(({ id }) => <i>{useDerived(schema, (values) => derive(values, id))}</i>);
    let setId;
    function Page() {
      const [id, set] = useState(0);
      setId = set;
      const expected = String(derive(useQueryStates(schema)[0], id));
      useLayoutEffect(() => {
        const shown = document.querySelector('i').textContent;
        // Before React 18, only an event's updates are one commit.
        if (shown !== expected && reactVersion >= 18) torn.push([shown, expected]);
      });
      return (
        <>
          <Derived id={id} />
          <b>{expected}</b>
        </>
      );
    }
    const { container } = render(
      <StrictMode>
        <Page />
      </StrictMode>,
      { wrapper },
    );
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    for (const [patch, id] of fc.sample(fc.tuple(values, fc.option(fc.nat(2))), 100)) {
      await event(() => {
        queryStore.write(schema, patch, { limitUrlUpdates: api.debounce(1000) });
        if (id !== null) setId(id);
      });
      const [derived, expected] = [...container.children].map((node) => node.textContent);
      expect(derived).toBe(expected);
    }
    expect(torn).toEqual([]);
  });
});

test('a function that keeps its identity does not run for a parent’s render', () => {
  const derive = vi.fn((values) => values.page);
  const hook = probe(() => useDerived({ page: parseAsInteger }, derive));
  hook.rerender();
  expect(derive).toHaveBeenCalledTimes(1);
});

test('it takes the URL’s names from its options, and follows Back', async () => {
  startAt('/?users.p=2&page=9');
  const options = { prefix: 'users.', urlKeys: { page: 'p' } };
  const hook = probe(() => useDerived(schema, (values) => values.page * 10, options));
  await push('/?users.p=3');
  expect(hook.shown).toBe(30);
  await back();
  expect(hook.shown).toBe(20);
});

test('an invalid value is reported once', async () => {
  startAt('/?page=two');
  const onInvalid = vi.fn();
  const wrapper = (props) => <api.QueryProvider onInvalid={onInvalid} {...props} />;
  const hook = probe(() => useDerived(schema, (values) => values.page), undefined, { wrapper });
  await event(hook.rerender);
  expect([hook.shown, onInvalid.mock.calls.length]).toEqual([1, 1]);
});

describe.runIf(reactVersion >= 18)('with concurrent React', () => {
  test.each([
    ['?page=7', '?page=7', 'far', 1],
    ['?page=7', '?page=8', 'far', 1],
    ['', '?page=8', 'far', 2],
  ])('the HTML of "%s" hydrates at "%s"', async (serverSearch, search, text, renders) => {
    const onRender = vi.fn();
    function Page() {
      onRender();
      return useDerived(schema, (values) => (values.page > 5 ? 'far' : 'near'));
    }
    const app = (
      <api.QueryProvider serverSearch={serverSearch}>
        <Page />
      </api.QueryProvider>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(app);
    expect(container.textContent).toBe(serverSearch ? 'far' : 'near');
    onRender.mockClear();
    startAt(`/${search}`);
    await event(() => render(app, { container, hydrate: true }));
    expect([container.textContent, onRender.mock.calls.length]).toEqual([text, renders]);
  });

  function suspender() {
    let finish;
    let promise = new Promise((resolve) => (finish = resolve)).then(() => (promise = null));
    return {
      finish,
      wait() {
        if (promise) throw promise;
      },
    };
  }

  test('the screen keeps its own function while a transition tries another', async () => {
    startAt('/?row=1&page=5');
    const { wait, finish } = suspender();
    let setName;
    function Value({ name }) {
      const value = useDerived(schema, (values) => values[name]);
      if (name === 'page') wait();
      return `${name}=${value}`;
    }
    function Page() {
      const [name, set] = useState('row');
      setName = set;
      return (
        <Suspense fallback="waiting">
          <Value name={name} />
        </Suspense>
      );
    }
    const { container } = render(<Page />);
    await event(() => React.startTransition(() => setName('page')));
    await set({ row: 2, page: 6 });
    expect(container.textContent).toBe('row=2');
    await event(finish);
    await set({ page: 7 });
    expect(container.textContent).toBe('page=7');
  });

  test('under QueryTransitions, it waits with the other hooks', async () => {
    const { wait, finish } = suspender();
    const Double = () => `${useDerived(schema, (values) => values.page * 2)}|`;
    function Slow() {
      const [{ page }] = useQueryStates(schema);
      if (page === 2) wait();
      return page;
    }
    const { container } = render(
      <Suspense fallback="waiting">
        <Double />
        <Slow />
      </Suspense>,
      { wrapper: api.QueryTransitions },
    );
    await event(() => React.startTransition(() => void queryStore.write(schema, { page: 2 })));
    expect(container.textContent).toBe('2|1');
    await event(finish);
    expect(container.textContent).toBe('4|2');
  });

  test('a function that suspends runs again afterwards', async () => {
    const { wait, finish } = suspender();
    const derive = ({ page }) => (page === 2 && wait(), page);
    const Page = () => useDerived(schema, derive);
    const { container } = render(
      <Suspense fallback="waiting">
        <Page />
      </Suspense>,
    );
    await set({ page: 2 });
    expect(container.textContent).toBe('waiting');
    await event(finish);
    expect(container.textContent).toBe('2');
  });
});

test.runIf(reactVersion >= 18)(
  'an equal result keeps its identity while a transition of its component is suspended',
  async () => {
    const results = new Set();
    const never = new Promise(() => {});
    const schema = { n: parseAsInteger.withDefault(1) };
    let setOffset;
    function Signs() {
      const [offset, set] = React.useState(0);
      setOffset = set;
      const signs = useDerived(schema, (values) => [values.n > offset]);
      if (offset) throw never;
      results.add(signs);
      return null;
    }
    render(<React.Suspense fallback={null} children={<Signs />} />);
    await event(() => React.startTransition(() => setOffset(100)));
    for (const n of ['2', '3']) await event(() => queryStore.write({ n }));
    expect([...results]).toEqual([[true]]);
  },
);
