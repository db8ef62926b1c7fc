import { render } from '@testing-library/react';
import React, { StrictMode, Suspense, useState } from 'react';
import { describe, expect, test } from 'vitest';
import {
  parseAsString,
  QueryTransitions,
  useQueryParams,
  useQueryState,
  useQueryStates,
} from 'tracked-params';
import { event, probe, push, reactVersion, startAt } from '../../support/probe.jsx';

const schema = { a: parseAsString, b: parseAsString };

test('hooks still render only for what they read, and follow the URL', async () => {
  const options = { wrapper: QueryTransitions };
  const useSchema = () => useQueryStates(schema);
  const [a, b, writer] = ['a', 'b', 'none'].map((key) =>
    probe(useSchema, (values) => values[key], options),
  );
  await event(() => writer.set({ a: '1' }));
  await push('?a=2&other=1');
  expect([a.shown, a.renders, b.renders, writer.renders]).toEqual(['2', 2, 0, 0]);
  await push('?a=2&b=1');
  expect([b.shown, a.renders, writer.value.b]).toEqual(['1', 2, '1']);
});

describe.runIf(reactVersion >= 18).each(
  Object.entries({
    useQueryState: function useKey(key) {
      return useQueryState(key);
    },
    useQueryStates: function useKey(key) {
      const [values, set] = useQueryStates(schema);
      return [values[key], (value) => set({ [key]: value })];
    },
    useQueryParams: function useKey(key) {
      const [params, set] = useQueryParams();
      return [params[key][0], (value) => set((current) => ({ ...current, [key]: value }))];
    },
  }),
)('%s, set inside a transition', (_, useKey) => {
  function mount(Wrapper) {
    startAt('?a=old&b=other');
    const app = {};
    let isLoaded = false;
    const loading = new Promise((resolve) => (app.finish = () => resolve((isLoaded = true))));
    function Results() {
      const [key, setKey] = useState('a');
      const [isPending, start] = React.useTransition();
      const [value, set] = useKey(key);
      if (value === 'new' && !isLoaded) throw loading;
      Object.assign(app, { set, setKey, start });
      return `${value}${isPending ? '…' : ''}`;
    }
    const { container } = render(
      <Wrapper>
        <Suspense fallback="fallback">
          <Results />
        </Suspense>
      </Wrapper>,
      { wrapper: StrictMode },
    );
    return Object.assign(app, { text: () => container.textContent });
  }

  test('keeps the old content until the new is ready, while the URL does not wait', async () => {
    const app = mount(QueryTransitions);
    await event(() => app.start(() => void app.set('new')));
    expect([app.text(), location.search]).toEqual(['old…', '?a=new&b=other']);
    await event(app.finish);
    expect(app.text()).toBe('new');
  });

  test('gives way to an urgent write, and to another key', async () => {
    const app = mount(QueryTransitions);
    await event(() => app.start(() => void app.set('new')));
    await event(() => app.set('urgent'));
    expect(app.text()).toBe('urgent');
    await event(() => app.start(() => void app.set('new')));
    await event(() => app.setKey('b'));
    expect(app.text()).toBe('other');
  });

  test('shows the fallback without QueryTransitions', async () => {
    const app = mount(React.Fragment);
    await event(() => app.start(() => void app.set('new')));
    expect(app.text()).toBe('fallback');
  });
});
