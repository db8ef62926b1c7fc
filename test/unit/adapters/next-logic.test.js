// The parts of Next's adapters that need no Next: what they make of its history entries.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as stale from '../../../src/adapters/next/app/stale-entries.ts';
import { hasSlots, isIntercepted } from '../../../src/adapters/next/app/tree.ts';
import { maskedKeys, stateFor, targetOf } from '../../../src/adapters/next/pages/entry.ts';
import { splitPathname } from '../../../src/adapters/next/pages/next-router.ts';
import { matchRoute } from '../../../src/adapters/shared/segments.ts';
import { back, forward } from '../../support/probe.jsx';

const entryWith = (tree) => ({ __NA: true, __PRIVATE_NEXTJS_INTERNALS_TREE: tree });

describe('the App Router', () => {
  const page = ['__PAGE__', {}];

  test.each([
    [['', { children: page }], false, false],
    [['', { children: page, modal: ['__DEFAULT__', {}] }], true, false],
    [['', { children: page, modal: ['(.)photo', { children: page }] }], true, true],
    [['', { children: page, modal: [['id', '3', 'di(..)'], {}] }], true, true],
  ])('the tree %j has slots: %s, and is intercepted: %s', (tree, ...expected) => {
    for (const saved of [tree, { tree }]) {
      history.replaceState(entryWith(saved), '');
      expect([hasSlots(), isIntercepted()]).toEqual(expected);
    }
  });

  function watch() {
    const source = { isOwed: false, owesLoad: () => source.isOwed, reload: vi.fn() };
    source.loads = { subscribe: (listener) => ((source.onChange = listener), () => {}) };
    onTestFinished(stale.watchStaleEntries(source, () => {}));
    return source;
  }

  test('an entry is loaded after Back only if it was left before its load had ended', async () => {
    history.replaceState(entryWith(page), '', '?page=1');
    const source = watch();
    history.pushState(stale.withStaleMark(history.state, true), '', '?page=2');
    history.pushState(history.state, '', '?page=3');
    source.onChange();
    await new Promise((resolve) => setTimeout(resolve));
    const reloads = [];
    for (const move of [back, back, forward, forward]) {
      source.reload.mockClear();
      await move();
      reloads.push(`${location.search} ${source.reload.mock.calls.length}`);
    }
    expect(reloads).toEqual(['?page=2 1', '?page=1 0', '?page=2 1', '?page=3 0']);
  });

  test('a reload of the page takes the mark away', () => {
    history.replaceState(stale.withStaleMark(entryWith(page), true), '');
    watch();
    expect(history.state).toEqual(entryWith(page));
  });

  test('an entry whose tree was refreshed for another query is loaded', async () => {
    history.replaceState(entryWith({ tree: page, renderedSearch: '?q=1' }), '', '?q=1');
    const source = watch();
    history.pushState(history.state, '', '?q=2');
    stale.noteRefreshFor('?q=2');
    await back();
    await forward();
    expect(source.reload).toHaveBeenCalledTimes(1);
  });
});

describe('the Pages Router', () => {
  const router = { route: '/items/[id]', basePath: '/base', locales: ['en', 'pt-BR'], query: {} };

  test.each([
    ['/items/[id]', '/items/a%20b', [['id', ['a b']]]],
    ['/items/[id]', '/items', undefined],
    ['/items/[id]', '/other/3', undefined],
    ['/docs/[...rest]', '/docs/a/b/', [['rest', ['a', 'b']]]],
    ['/docs/[[...rest]]', '/docs', [['rest', []]]],
  ])('the route %s reads %s', (route, path, keys) => expect(matchRoute(route, path)).toEqual(keys));

  test.each([
    ['/base/pt-br/items/3', ['/base/pt-br', '/items/3']],
    ['/base/english', ['/base', '/english']],
    ['/base/en', ['/base/en', '/']],
  ])('%s has its base path and locale cut off', (path, parts) =>
    expect(splitPathname(router, path)).toEqual(parts),
  );

  test('keys behind a mask stay there, in the entry and in the navigation', () => {
    const as = '/base/items/3?q=tea';
    history.replaceState({ __N: true, url: '/base/items/[id]?id=3&from=list&q=tea', as }, '', as);
    expect(maskedKeys(router)).toEqual([['from', ['list']]]);
    expect(stateFor(router, '?q=mint&from=list', `${location.origin}/base/items/3?q=mint`)).toEqual(
      {
        __N: true,
        url: '/base/items/[id]?id=3&q=mint&from=list',
        as: '/base/items/3?q=mint',
      },
    );
    expect(targetOf(router)).toEqual({
      url: '/items/3?from=list&q=tea',
      as: '/items/3?q=tea',
      options: {},
    });
  });
});
