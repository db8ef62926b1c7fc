import { expect, test, vi } from 'vitest';
import { parseAsInteger, parseAsString, QueryProvider, useHref } from 'tracked-params';
import { probe, push, replace, startAt } from '../../support/probe.jsx';

const schema = {
  sort: parseAsString.withDefault('name').withOptions({ resets: ['page'] }),
  page: parseAsInteger.withDefault(1),
};
const wrapper = (props) => <QueryProvider retain={['lang']} {...props} />;
const mount = (read, options) => probe(() => useHref(schema, options), read, { wrapper });

test.each([
  ['?x=%7e&page=2', [{ page: 3 }], '?x=%7e&page=3'],
  ['?page=2&x=1', [{ sort: 'price' }], '?x=1&sort=price'],
  ['?page=2', [{ page: 1 }], '?'],
  ['?page=2&x=1', [null], '?x=1'],
  ['?page=2&x=1&lang=fr', [{ sort: 'price' }, '/shop'], '/shop?lang=fr&sort=price'],
  ['?lang=fr', [{ page: 2 }, '/shop?lang=de#top'], '/shop?lang=de&page=2#top'],
  ['?page=2', [{}, '/shop'], '/shop'],
])('at %s, href(…%j) is %s', (search, args, expected) => {
  startAt(search);
  expect(mount((href) => href(...args)).shown).toBe(expected);
});

test('it takes a schema’s options', () => {
  const options = { prefix: 't.', clearOnDefault: false };
  expect(mount((href) => href({ page: 1 }), options).shown).toBe('?t.page=1');
});

test('it renders only when a link that it built would change', async () => {
  startAt('?page=1');
  const pager = mount((href) => [2, 3].map((page) => href({ page })));
  const menu = mount((href) => href({}, '/shop'));
  const idle = mount(() => {});
  const { value: href } = pager;
  await push('?page=5');
  pager.rerender();
  expect([pager.renders, pager.value === href]).toEqual([1, true]);
  await replace('?page=5&x=1');
  expect([pager.shown, pager.value === href]).toEqual([['?page=2&x=1', '?page=3&x=1'], false]);
  expect(menu.renders).toBe(0);
  await replace('?lang=fr');
  expect([menu.shown, menu.renders, idle.renders]).toEqual(['/shop?lang=fr', 1, 0]);
});

test('a change builds each link once, after the one that showed the need', async () => {
  const processUrlSearchParams = vi.fn((params) => params);
  const pages = Array.from({ length: 20 }, (_, index) => index + 2);
  probe(
    () => useHref(schema),
    (href) => pages.map((page) => href({ page })),
    { wrapper: (props) => <QueryProvider {...{ processUrlSearchParams, ...props }} /> },
  );
  processUrlSearchParams.mockClear();
  await replace('?x=1');
  expect(processUrlSearchParams).toHaveBeenCalledTimes(pages.length + 1);
});
