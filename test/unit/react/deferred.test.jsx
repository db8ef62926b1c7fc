// Most of these run without `act`, which would merge the urgent commit with the transition.
import { fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { Profiler, StrictMode, Suspense, useState } from 'react';
import * as api from 'tracked-params';
import { NuqsAdapter } from 'tracked-params/adapters/react';
import { useTableParams } from 'tracked-params/tanstack-table';
import { describe, expect, test } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { event, reactVersion, startAt } from '../../support/probe.jsx';

const { QueryDeferred, parseAsString, useDerived, useQueryState, useQueryStates } = api;

const schema = { q: parseAsString.withDefault(''), n: api.parseAsInteger.withDefault(0) };
const filters = { q: parseAsString.withOptions({ filter: { label: 'q' } }) };

/** Each gives the value of `q`. */
const hooks = {
  useQueryState: () => useQueryState('q', schema.q)[0],
  useQueryStates: () => useQueryStates(schema)[0].q,
  useQueryParams: () => api.useQueryParams()[0].q.join(),
  useDerived: () => useDerived(schema, (values) => [values.q])[0],
  useSettled: () => api.useSettled(schema)[0].q,
  useFilters: () => api.useFilters(filters).active[0]?.value ?? '',
  useUrlState: () => api.useUrlState({ q: '' }).urlState.q,
  useHref: () => new URLSearchParams(api.useHref(schema)({ n: 1 })).get('q') ?? '',
  useTableParams: () => useTableParams().state.globalFilter,
};

const Value = ({ use }) => <output>{use()}</output>;
const everyHook = () => Object.entries(hooks).map(([name, use]) => <Value key={name} use={use} />);

const textsOf = (selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent);
const task = () => new Promise((resolve) => setTimeout(resolve));
const microtasks = async () => {
  for (let turn = 0; turn < 10; turn++) await null;
};

async function until(check) {
  for (let turn = 0; turn < 2000 && !check(); turn++) await task();
  expect(check()).toBe(true);
}

/** A page whose own hook reads `q`, and which makes its content anew with each render. */
async function open(content, { wrapper } = {}) {
  const app = { commits: [] };
  function note() {
    const below = [...new Set(textsOf('output'))].join(' and ');
    const commit = `${textsOf('h1')}/${below}${document.querySelector('[aria-busy=true]') ? '…' : ''}`;
    if (commit !== app.commits.at(-1)) app.commits.push(commit);
  }
  const wrap = (children, isBehind) => <div aria-busy={isBehind}>{children}</div>;
  function Page() {
    const [{ q }, set] = useQueryStates(schema);
    app.set = set;
    return (
      <Profiler id="page" onRender={note}>
        <h1>{q}</h1>
        <QueryDeferred wrap={wrap}>{content(app)}</QueryDeferred>
      </Profiler>
    );
  }
  await event(() => render(<Page />, { wrapper }));
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  app.commits.length = 0;
  app.reaches = (q) => until(() => app.commits.at(-1) === `${q}/${q}`);
  return app;
}

describe.runIf(reactVersion >= 18)('QueryDeferred', () => {
  describe.each([
    ['no provider', undefined],
    ['StrictMode', StrictMode],
    ['NuqsAdapter', NuqsAdapter],
  ])('under %s, every hook below it comes in a later commit', (_, wrapper) => {
    test.each([
      ['a setter', (app) => app.set({ q: 'tea' })],
      ['a link', () => history.pushState(null, '', '?q=tea')],
      ['other code', () => api.queryStore.write({ q: 'tea' })],
      ['Back', () => history.back()],
    ])('after %s', async (_, change) => {
      startAt('?q=tea');
      history.pushState(null, '', '?q=old');
      const app = await open(everyHook, { wrapper });
      change(app);
      await app.reaches('tea');
      expect(app.commits.at(-2)).toBe('tea/old…');
      expect(app.commits.filter((commit) => commit.includes('and'))).toEqual([]);
      expect(location.search).toBe('?q=tea');
    });
  });

  test('the content does not render for a letter until the transition, with no memo', async () => {
    const rendered = [];
    const List = () => (rendered.push(hooks.useQueryState()), (<Value use={hooks.useDerived} />));
    const app = await open(() => <List />);
    rendered.length = 0;
    for (const q of ['t', 'te', 'tea']) {
      app.set({ q });
      await microtasks();
      expect([textsOf('h1'), location.search]).toEqual([[q], `?q=${q}`]);
    }
    expect(rendered).toEqual([]);
    await app.reaches('tea');
    expect(rendered).toEqual(['tea']);
  });

  test('a new letter interrupts a render that has begun', async () => {
    const rendered = [];
    function Slow() {
      const q = hooks.useQueryState();
      rendered.push(q);
      for (const end = performance.now() + (q ? 6 : 0); performance.now() < end;);
      return <output>{q}</output>;
    }
    const app = await open(() => Array.from({ length: 30 }, (_, key) => <Slow key={key} />));
    app.set({ q: 't' });
    await until(() => rendered.includes('t'));
    app.set({ q: 'te' });
    await app.reaches('te');
    expect(app.commits).toEqual(['t/…', 'te/…', 'te/te']);
  });

  test('content that suspends stays on screen, and a hook that mounts meanwhile agrees', async () => {
    let finish;
    let loading = new Promise((resolve) => (finish = resolve)).then(() => (loading = undefined));
    function Results() {
      const q = hooks.useQueryState();
      if (q === 'tea' && loading) throw loading;
      return <output>{q}</output>;
    }
    function More({ app }) {
      const [isOpen, setOpen] = useState(false);
      app.openMore = () => setOpen(true);
      return isOpen && everyHook();
    }
    startAt('?q=old');
    const app = await open((app) => (
      <Suspense fallback={<output>fallback</output>}>
        <Results />
        <More app={app} />
      </Suspense>
    ));
    app.set({ q: 'tea' });
    await task();
    app.openMore();
    await until(() => textsOf('output').length > 1);
    await task();
    finish();
    await app.reaches('tea');
    expect(app.commits).toEqual(['tea/old…', 'tea/tea']);
  });

  test('a hook that reads another key does not render, and nothing is behind', async () => {
    let renders = 0;
    const Other = () => (renders++, useQueryStates(schema)[0].n);
    const content = <Other />;
    const app = await open(() => content);
    app.set({ q: 'tea' });
    for (let turn = 0; turn < 5; turn++) await task();
    expect([renders, app.commits]).toEqual([1, ['tea/']]);
  });

  test('two quick clicks below it lose nothing', async () => {
    function Counter() {
      const [{ n }, set] = useQueryStates(schema);
      return <button onClick={() => set((old) => ({ n: old.n + 1 }))}>{n}</button>;
    }
    const app = await open(() => <Counter />);
    app.set({ q: 'tea' });
    for (let click = 0; click < 2; click++) document.querySelector('button').click();
    await until(() => textsOf('button')[0] === '2');
    expect(location.search).toBe('?q=tea&n=2');
  });

  test('under random writes and mounts, hooks agree in each commit and reach the last value', async () => {
    function Some({ app }) {
      const [count, setCount] = useState(1);
      app.show = setCount;
      return everyHook().slice(0, count);
    }
    const app = await open((app) => <Some app={app} />);
    const step = fc.record({
      q: fc.constantFrom('', 'a', 'b'),
      how: fc.constantFrom('set', 'link', 'show'),
      count: fc.integer({ min: 1, max: 9 }),
      pause: fc.constantFrom(() => {}, microtasks, task),
    });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      startAt('/');
      for (const { q, how, count, pause } of steps) {
        if (how === 'set') app.set({ q });
        else if (how === 'link') history.replaceState(null, '', `?q=${q}`);
        else app.show(count);
        await pause();
      }
      await task();
      const q = new URLSearchParams(location.search).get('q') ?? '';
      await until(() => [...textsOf('output'), ...textsOf('h1')].every((text) => text === q));
      expect(app.commits.filter((commit) => commit.includes('and'))).toEqual([]);
    });
    await fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns / 2 });
  });

  test('a controlled field below it gets a warning, and one outside it does not', async () => {
    function Field({ name }) {
      const [text, setText] = useQueryState(name, schema.q);
      return <input title={name} value={text} onChange={(event) => setText(event.target.value)} />;
    }
    render(
      <>
        <Field name="outside" />
        <QueryDeferred children={<Field name="below" />} />
      </>,
    );
    const type = (name) => fireEvent.change(screen.getByTitle(name), { target: { value: 'a' } });
    await event(() => type('outside'));
    expect(takeLogs()).toEqual([]);
    await event(async () => type('below'));
    expect(takeLogs()).toEqual([expect.stringContaining('controlled field is below')]);
  });
});

test.runIf(reactVersion < 18)(
  'without transitions, QueryDeferred only renders its children',
  async () => {
    render(
      <QueryDeferred wrap={(children, isBehind) => <p title={String(isBehind)}>{children}</p>}>
        {everyHook()}
      </QueryDeferred>,
    );
    await event(() => api.queryStore.write({ q: 'tea' }));
    expect(screen.getByTitle('false').textContent).toBe('tea'.repeat(9));
  },
);
