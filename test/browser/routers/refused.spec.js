// A navigation that the router refuses never reaches a hook.
import { expect } from '@playwright/test';
import { test } from './driver.js';

async function openSecondEntry(app) {
  await app.open('/a?p=view');
  await app.run(() => window.app.router.push('/a?p=edit'));
  await expect(app.value('p')).toHaveText('edit');
  await app.rest();
  await app.take('commits');
}

async function expectToStay(app) {
  await app.go(-1);
  await app.rest(300);
  await app.expectUrl('/a?p=edit');
  expect(await app.take('commits')).not.toContain('a:view');
  await app.set({ a: 'tea' });
  await app.expectUrl('/a?p=edit&a=tea');
}

test('a blocker keeps Back from the hooks [blockers] [url] @smoke', async ({ app }) => {
  await openSecondEntry(app);
  await app.run(() => window.app.block('all'));
  await app.rest();
  await app.go(-1);
  await expect(app.blocked()).toHaveText('true');
  await app.rest();
  await app.run(() => window.app.blocker.reset());
  await app.expectUrl('/a?p=edit');
  expect(await app.take('commits')).not.toContain('a:view');
});

test('beforePopState keeps Back from the hooks [next pages] @smoke', async ({ app }) => {
  await openSecondEntry(app);
  await app.run(() => {
    let isUndo = false;
    window.next.router.beforePopState(() => {
      if (!isUndo) history.go(1);
      isUndo = !isUndo;
      return false;
    });
  });
  await expectToStay(app);
});

test('so does a listener of routeChangeStart that throws [next pages] @smoke', async ({ app }) => {
  await openSecondEntry(app);
  await app.run(() => {
    const [state, url, { events }] = [history.state, location.href, window.next.router];
    events.on('routeChangeStart', function refuse() {
      events.off('routeChangeStart', refuse);
      history.pushState(state, '', url);
      throw new Error('Stay here');
    });
  });
  await expectToStay(app);
  app.excuse('Stay here');
});

test('where nobody undoes a refused Back, a write does [next pages]', async ({ app }) => {
  await openSecondEntry(app);
  await app.run(() => window.next.router.beforePopState(() => false));
  await app.go(-1);
  await app.expectUrl('/a?p=view');
  await app.set({ a: 'tea' });
  await app.expectUrl('/a?p=edit&a=tea');
  expect(await app.take('commits')).not.toContain('a:view');
});

test('a refresh from before the router rendered a write keeps it [next pages] @smoke', async ({
  app,
}) => {
  await app.open('/a');
  await app.run(() => {
    const { router, set } = window.app;
    const { events } = window.next.router;
    events.on('beforeHistoryChange', function refresh() {
      events.off('beforeHistoryChange', refresh);
      queueMicrotask(router.refresh);
    });
    set({ a: 'tea' });
  });
  await app.rest(400);
  await app.expectUrl('/a?a=tea');
  await app.expectInRouter('tea');
});
