// @vitest-environment node
// As on React Native: no `document`, and no events.
import { act } from 'react';
import { create } from 'react-test-renderer';
import { memorySource, parseAsSchema, QueryProvider, useQueryStates } from 'tracked-params';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

test('where there is no document, any text is a draft, and another refused value throws', async () => {
  vi.stubGlobal('IS_REACT_NATIVE_TEST_ENVIRONMENT', true);
  const schema = { q: parseAsSchema(z.string().min(3)), n: parseAsSchema(z.number().min(1)) };
  const source = memorySource('?q=tea');
  const app = {};
  function Screen() {
    const [{ q }, set] = useQueryStates(schema);
    Object.assign(app, { q, set });
    return null;
  }
  await act(async () => create(<QueryProvider source={source} children={<Screen />} />));
  await act(() => app.set({ q: 'te' }));
  expect([app.q, source.read()]).toEqual(['te', '']);
  expect(() => app.set({ n: 0 })).toThrow('Cannot write "n"');
});
