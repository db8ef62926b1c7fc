// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { queryStore, useQueryParams } from 'tracked-params';
import { takeLogs } from '../support/console.js';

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
