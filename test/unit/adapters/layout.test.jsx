// A hook in a layout, which outlives the pages.
import { render, screen } from '@testing-library/react';
import { Fragment, memo, useLayoutEffect } from 'react';
import { BrowserRouter, Link, useLocation } from 'react-router';
import { expect, test, vi } from 'vitest';
import {
  parseAsArrayOf,
  parseAsString,
  useQueryParams,
  useQueryState,
  useQueryStates,
} from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { event, probe, startAt } from '../../support/probe.jsx';

/** The path and the layout's value of each commit, during a link from /a?q=a to /b?q=b. */
async function commitsUnder(Provider) {
  startAt('/a?q=a');
  const commits = new Set();
  function Text({ children }) {
    useLayoutEffect(() => void commits.add(screen.getByRole('link').textContent));
    return children;
  }
  const Path = () => <Text>{useLocation().pathname}</Text>;
  const Value = memo(() => <Text>?q={useQueryState('q')[0]}</Text>);
  render(
    <BrowserRouter>
      <Provider>
        <Link to="/b?q=b">
          <Path />
          <Value />
        </Link>
      </Provider>
    </BrowserRouter>,
  );
  // Outside `act`, which would make one commit of all the updates.
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  screen.getByRole('link').click();
  await vi.waitFor(() => expect(commits).toContain('/b?q=b'));
  return [...commits];
}

test('no commit pairs one page’s path with another’s query', async () => {
  expect(await commitsUnder(QueryProvider)).toEqual(['/a?q=a', '/b?q=b']);
});

// This is why the adapter gives hooks their page by context, which renders all of them.
test('a subscription alone, as there is without the adapter, does pair them', async () => {
  expect(await commitsUnder(Fragment)).toEqual(['/a?q=a', '/a?q=b', '/b?q=b']);
});

const list = parseAsArrayOf(parseAsString);

const wrapper = ({ children }) => (
  <BrowserRouter>
    <QueryProvider>
      {children}
      <Link to="/b?same=x&other=new">Next</Link>
    </QueryProvider>
  </BrowserRouter>
);

test.each(
  Object.entries({
    useQueryParams: () => ({ ...useQueryParams()[0] }),
    useQueryStates: () => ({ ...useQueryStates({ same: list, other: list })[0] }),
    useQueryState: () => ({
      same: useQueryState('same', list)[0],
      other: useQueryState('other', list)[0],
    }),
  }),
)('%s renders once for a new path, and an unchanged value keeps its identity', async (_, use) => {
  startAt('/a?same=x&other=old');
  const layout = probe(use, undefined, { wrapper });
  const { same } = layout.value;
  await event(() => screen.getByRole('link').click());
  expect([layout.renders, layout.value]).toEqual([1, { same: ['x'], other: ['new'] }]);
  expect(layout.value.same).toBe(same);
});
