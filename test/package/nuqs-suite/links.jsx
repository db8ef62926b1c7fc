// What an app does with its router's own links, the same under each router.
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { debounce, useQueryState } from 'nuqs';
import { expect, test } from 'vitest';
import { listed } from './copy.js';

export const page = {};

/** Shows the hooks and the router's `id`, on the route of an item. */
export function Item({ id, children }) {
  [page.q, page.setQ] = useQueryState('q');
  [page.idKey] = useQueryState('id');
  page.id = id;
  return children;
}

export const url = () => location.href.slice(origin.length);
export const click = (text) => act(async () => void fireEvent.click(screen.getByText(text)));
export const expectPage = (id, q, at) =>
  waitFor(() => expect([page.id, page.q, url()]).toEqual([id, q, at]));

/** @param open Starts the app at a URL. Its links are `filter`, to `?q=link`, and `next`, to item 2. */
export function testLinks(open, base = '') {
  test('a segment is no key, and a write keeps the path and the hash', async () => {
    await open(`${base}/items/1?q=tea#top`);
    expect([page.id, page.idKey, page.q]).toEqual(['1', null, 'tea']);
    for (const q of ['shallow', 'deep']) {
      await act(() => page.setQ(`is ${q}`, { shallow: q === 'shallow' }));
      await expectPage('1', `is ${q}`, `${base}/items/1?q=is+${q}#top`);
    }
  });

  test('a link replaces a written query, and Back brings that again', async () => {
    await open(`${base}/items/1`);
    await act(() => page.setQ('set'));
    await click('filter');
    await expectPage('1', 'link', `${base}/items/1?q=link`);
    await click('next');
    await expectPage('2', null, `${base}/items/2`);
    history.go(-2);
    await expectPage('1', 'set', `${base}/items/1?q=set`);
  });

  test('a debounced write that a link overtakes', async () => {
    await open(`${base}/items/1`);
    await act(async () => void page.setQ('typed', { limitUrlUpdates: debounce(60_000) }));
    await click('next');
    await waitFor(() => expect(page.id).toBe('2'));
    history.back();
    const [q, search] = listed({ inNuqs: [null, ''], here: ['typed', '?q=typed'] });
    await expectPage('1', q, `${base}/items/1${search}`);
  });
}
