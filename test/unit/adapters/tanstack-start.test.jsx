// @vitest-environment node
// What TanStack Start does with a request: it redirects unless the link is as it would write it.
import * as tanStack from '@tanstack/react-router';
import * as ssr from '@tanstack/react-router/ssr/server';
import * as p from 'tracked-params';
import { keepQueryText, QueryProvider } from 'tracked-params/adapters/tanstack-router';
import { expect, test } from 'vitest';

const schema = {
  note: p.parseAsString,
  tags: p.parseAsArrayOf(p.parseAsString).withDefault([]),
  since: p.parseAsTimestamp,
};
const show = ({ note, tags, since }) => `(${note} ${tags.join('+')} ${since?.getTime()})`;
const Page = () => show(p.useQueryStates(schema)[0]) + show(tanStack.useSearch({ strict: false }));

/** Follows redirects, and gives the link that it ends at, with its HTML. */
async function request(link, options, passed = []) {
  if (passed.length > 3) throw new Error(`Too many redirects: ${passed.join(' ')}`);
  const routeTree = tanStack.createRootRoute({
    validateSearch: p.createStandardSchemaV1(schema),
    component: () => <QueryProvider children={<Page />} />,
  });
  routeTree.addChildren([tanStack.createRoute({ getParentRoute: () => routeTree, path: '/' })]);
  const response = await ssr.createRequestHandler({
    request: new Request(`http://localhost${link}`),
    createRouter: () => tanStack.createRouter({ routeTree, ...options() }),
  })(ssr.defaultRenderHandler);
  const next = response.headers.get('Location');
  if (next) return request(next, options, [...passed, link]);
  return { link, status: response.status, html: await response.text() };
}

const pageWith = (values) => ({ status: 200, html: expect.stringContaining(values + values) });

const LINKS = [
  ['/', '(null  undefined)'],
  ['/?tags=a,b&note=91', '(91 a+b undefined)'],
];

test.each(LINKS)('a server renders %s with its values', async (link, values) => {
  expect(await request(link, () => ({}))).toMatchObject(pageWith(values));
});

// Without keepQueryText, the router redirects without end for any validator that gives a Date.
test.each([
  ...LINKS,
  ['/?since=1000', '(null  1000)'],
  ['/?since=%221970-01-01T00%3A00%3A01.000Z%22', '(null  1000)'],
])('with keepQueryText, it leaves the link %s as it is', async (link, values) => {
  expect(await request(link, keepQueryText)).toEqual({ ...pageWith(values), link });
});
