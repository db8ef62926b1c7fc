import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { render } from '@testing-library/react';
import { StrictMode, Suspense, useLayoutEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { debounce, parseAsString, useQueryStates, useSettled } from 'tracked-params';
import { event, pass, startAt } from '../../support/probe.jsx';

test('with useSettled, a typed word makes one request, and the old results stay', async () => {
  vi.useFakeTimers();
  startAt('?q=t');
  const schema = { q: parseAsString.withOptions({ limitUrlUpdates: debounce(300) }) };
  const [requests, screens] = [[], []];
  let set;

  function Field() {
    [, set] = useQueryStates(schema);
    return null;
  }
  function Results() {
    const [{ q }, isPending] = useSettled(schema);
    const { data } = useSuspenseQuery({
      queryKey: [q],
      queryFn: () => (requests.push(q), new Promise((resolve) => setTimeout(resolve, 500, q))),
    });
    const text = data + (isPending ? '…' : '');
    useLayoutEffect(() => void (text !== screens.at(-1) && screens.push(text)));
    return text;
  }
  function Fallback() {
    useLayoutEffect(() => void (screens.at(-1) !== 'fallback' && screens.push('fallback')));
    return null;
  }
  const app = (
    <QueryClientProvider client={new QueryClient()}>
      <Field />
      <Suspense fallback={<Fallback />}>
        <Results />
      </Suspense>
    </QueryClientProvider>
  );
  await event(() => render(app, { wrapper: StrictMode }));
  await pass(1000);

  for (const q of ['te', 'tea', 'teas']) {
    await event(() => set({ q }));
    await pass(100);
  }
  await pass(300);
  expect([requests, screens]).toEqual([
    ['t', 'teas'],
    ['fallback', 't', 't…'],
  ]);
  await pass(1000);
  expect([requests, screens]).toEqual([
    ['t', 'teas'],
    ['fallback', 't', 't…', 'teas'],
  ]);
});
