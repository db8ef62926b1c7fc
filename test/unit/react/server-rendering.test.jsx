// @vitest-environment node
import { text } from 'node:stream/consumers';
import { PassThrough } from 'node:stream';
import { lazy, Suspense, version } from 'react';
import server, { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import {
  hashSource,
  memorySource,
  QueryProvider,
  queryStore,
  useQueryParams,
  useQueryState,
} from 'tracked-params';
import { takeLogs } from '../../support/console.js';

function Page() {
  const [params] = useQueryParams();
  return <p>{JSON.stringify([params.a, Object.keys(params)])}</p>;
}

test('a server renders an empty query', () => {
  expect(renderToString(<Page />)).toContain('>[[],[]]<');
});

test('a write on a server warns, and reaches no other request', () => {
  queryStore.write({ a: 'secret' });
  expect(takeLogs()).toEqual([expect.stringContaining('no browser history')]);
  expect(queryStore.read('a')).toEqual([]);
  expect(renderToString(<Page />)).not.toContain('secret');
});

const User = () => <p>{useQueryState('user')[0] ?? 'nobody'}</p>;

test.each([
  [{ serverSearch: '?user=a' }, 'a'],
  [{ serverSearch: new URLSearchParams('user=b') }, 'b'],
  [{ source: memorySource('user=c') }, 'c'],
  [{ source: hashSource() }, 'nobody'],
])('a provider renders its query (%#)', (props, expected) => {
  expect(
    renderToString(
      <QueryProvider {...props}>
        <User />
      </QueryProvider>,
    ),
  ).toContain(`>${expected}<`);
});

test.runIf(parseInt(version) >= 18)('requests rendered at once never see each other', async () => {
  function request(user, ms) {
    const Slow = lazy(() => new Promise((resolve) => setTimeout(resolve, ms, { default: User })));
    const app = (
      <QueryProvider serverSearch={`user=${user}`}>
        <User />
        <Suspense>
          <Slow />
        </Suspense>
      </QueryProvider>
    );
    return text(server.renderToPipeableStream(app).pipe(new PassThrough()));
  }
  const pages = await Promise.all([request('first', 30), request('second', 10)]);
  expect(pages.map((html) => html.match(/(?<=<p>)\w+/g))).toEqual([
    ['first', 'first'],
    ['second', 'second'],
  ]);
});
