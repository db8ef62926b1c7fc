// A file of its own, as it needs a page on which no provider has rendered yet.
import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { memorySource, QueryProvider, useQueryState } from 'tracked-params';
import { event, startAt } from '../../support/probe.jsx';

test('hooks that were there before the first provider work on beside it', async () => {
  startAt('?q=page');
  function Field() {
    const [q, setQ] = useQueryState('q');
    return <button onClick={() => setQ(q + '!')}>{q}</button>;
  }
  const source = memorySource('?q=own');
  const app = (hasProvider) => (
    <>
      <Field />
      {hasProvider && (
        <QueryProvider source={source}>
          <Field />
        </QueryProvider>
      )}
    </>
  );
  const { container, rerender, getAllByRole } = render(app(false));
  rerender(app(true));
  for (const button of getAllByRole('button')) await event(() => button.click());
  expect([container.textContent, location.search]).toEqual(['page!own!', '?q=page%21']);
});
