import { fireEvent, render, screen } from '@testing-library/react';
import React, {
  memo,
  StrictMode,
  Suspense,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react';
import { expect, test } from 'vitest';
import { useQueryParams } from 'tracked-params';
import { event, probe, push, reactVersion, startAt } from '../../support/probe.jsx';

const text = () => document.body.textContent;

function Show({ name }) {
  const [params] = useQueryParams();
  return <p>{params[name].join()}</p>;
}

test('StrictMode keeps readers subscribed and isolated', async () => {
  const component = probe(useQueryParams, (params) => params.a, { wrapper: StrictMode });
  await push('/?b=1');
  expect(component.renders).toBe(0);
  await push('/?a=1');
  await push('/?a=2');
  expect(component.shown).toEqual(['2']);
});

test('reads skipped by memo and useMemo stay subscribed', async () => {
  const Child = memo(({ params }) => <i>{params.a}</i>);
  function Parent() {
    const [params] = useQueryParams();
    const b = useMemo(() => params.b.join(), [params]);
    return (
      <p>
        <Child params={params} />-{b}
      </p>
    );
  }
  const { rerender } = render(<Parent />);
  for (const [url, expected] of [
    ['/?a=1', '1-'],
    ['/?a=1&b=2', '1-2'],
    ['/?a=3&b=2', '3-2'],
  ]) {
    rerender(<Parent />);
    await push(url);
    expect(text()).toBe(expected);
  }
});

test('a child that starts to read later gets the current value, and updates', async () => {
  function Child({ params }) {
    const [isOpen, setOpen] = useState(false);
    return <button onClick={() => setOpen(true)}>{isOpen && params.a}</button>;
  }
  const Parent = () => <Child params={useQueryParams()[0]} />;
  render(<Parent />);
  await push('/?a=1');
  fireEvent.click(screen.getByRole('button'));
  expect(text()).toBe('1');
  await push('/?a=2');
  expect(text()).toBe('2');
});

test('an effect on params runs again for the keys that it reads', async () => {
  const seen = [];
  function Component() {
    const [params] = useQueryParams();
    useEffect(() => void seen.push(params.a.join()), [params]);
    return null;
  }
  render(<Component />);
  for (const url of ['/?a=1', '/?a=1&b=1', '/?a=2']) await push(url);
  expect(seen).toEqual(['', '1', '2']);
});

test('a write between render and subscription is not missed', async () => {
  function Writer() {
    const [, setParams] = useQueryParams();
    useLayoutEffect(() => setParams({ a: 'early' }), [setParams]);
    return null;
  }
  await event(() => render([<Show key="show" name="a" />, <Writer key="writer" />]));
  expect(text()).toBe('early');
});

function gate() {
  let isOpen = false;
  let resolve;
  const promise = new Promise((done) => (resolve = done));
  return {
    wait() {
      if (!isOpen) throw promise;
    },
    open: () => event(() => resolve((isOpen = true))),
  };
}

test('a suspended component shows the latest value when it resumes', async () => {
  const data = gate();
  function Slow() {
    const [params] = useQueryParams();
    if (params.a.length) data.wait();
    return <p>{`${params.a}-${params.b}`}</p>;
  }
  render(
    <Suspense fallback="…">
      <Slow />
    </Suspense>,
  );
  await push('/?a=1');
  await push('/?a=1&b=2');
  await data.open();
  expect(text()).toBe('1-2');
  await push('/?a=1&b=3');
  expect(text()).toBe('1-3');
});

test.runIf(reactVersion >= 18)('the screen stays live while a transition waits', async () => {
  const data = gate();
  let setName;
  function Component() {
    const [name, set] = useState('a');
    setName = set;
    const value = useQueryParams()[0][name].join();
    if (name === 'b') data.wait();
    return <p>{value}</p>;
  }
  render(
    <Suspense>
      <Component />
    </Suspense>,
  );
  await event(() => React.startTransition(() => setName('b')));
  await push('/?a=1&b=2');
  expect(text()).toBe('1');
  await push('/?a=3&b=4');
  expect(text()).toBe('3');
  await data.open();
  expect(text()).toBe('4');
});

test.runIf(reactVersion >= 19)('<Activity> shows changes made while it was hidden', async () => {
  const child = <Show name="a" />;
  const app = (mode) => <React.Activity mode={mode}>{child}</React.Activity>;
  const { rerender } = render(app('visible'));
  await event(() => rerender(app('hidden')));
  await push('/?a=1');
  await event(() => rerender(app('visible')));
  expect(text()).toBe('1');
  await push('/?a=2');
  expect(text()).toBe('2');
});

test.runIf(reactVersion >= 18)('history may be called from an insertion effect', async () => {
  function Router({ url }) {
    React.useInsertionEffect(() => history.pushState(null, '', url), [url]);
    return null;
  }
  render(<Show name="a" />);
  await event(() => render(<Router url="/?a=1" />));
  expect(text()).toBe('1');
});

test('a controlled input keeps its caret, even while the URL lags', async () => {
  startAt('/?q=ac');
  function Search() {
    const [params, setParams] = useQueryParams();
    return <input value={params.q[0]} onChange={(e) => setParams({ q: e.target.value }, true)} />;
  }
  render(<Search />);
  const input = screen.getByRole('textbox');
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  // A real event, outside `act`, whose batching would put the render after React's caret check.
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  for (let typed = 1; typed <= 100; typed++) {
    setValue.call(input, `a${'b'.repeat(typed)}c`);
    input.setSelectionRange(typed + 1, typed + 1);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect([input.value.length, input.selectionStart]).toEqual([typed + 2, typed + 1]);
  }
});
