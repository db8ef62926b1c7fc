// @vitest-environment node
import { version } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as p from 'tracked-params';
import { useTableParams } from 'tracked-params/tanstack-table';

const { useHref, useQueryReady, useRemembered, useSettled } = p;
const schema = { sort: p.parseAsString, page: p.parseAsInteger };

function Page() {
  useRemembered(schema, { name: 'filters' });
  const [{ page }, isPending] = useSettled(schema);
  const { pageIndex } = useTableParams().state.pagination;
  return [page, isPending, useHref(schema)({ page: 3 }), pageIndex, useQueryReady()].join(' ');
}

test.each([
  ['?sort=price&page=2', '2 false ?sort=price&amp;page=3 1 true'],
  // React 16 and 17 do not tell a server's render from a browser's.
  ['', ` false ?page=3 0 ${parseInt(version) < 18}`],
])('a server renders the hooks for a whole app from %j', (search, html) => {
  const app = (
    <p.QueryProvider serverSearch={search} retain={['lang']}>
      <p.QueryTransitions>
        <Page />
      </p.QueryTransitions>
    </p.QueryProvider>
  );
  expect(renderToString(app)).toBe(html);
});
