import { expect } from '@playwright/test';
import { debounced, test } from './driver.js';

test('a retained key is in the next page’s first commit, until it is cleared [router] [forward] @smoke', async ({
  app,
}) => {
  await app.open('/b', { globals: { providerProps: { retain: ['p'] } } });
  await app.land({ p: 'kept' }, { history: 'push' });
  await app.rest();
  await app.take('commits');
  for (let click = 0; click < 2; click++) {
    await app.click('/a');
    await app.on('a');
    await app.expectUrl('/a?p=kept');
    await app.rest(300);
  }
  expect((await app.take('commits')).filter((commit) => !commit.endsWith(':kept'))).toEqual([]);

  await app.click('/b?p=b');
  await app.on('b');
  await app.expectUrl('/b?p=b');
  await app.land({ p: null });
  await app.rest();
  await app.click('/a');
  await app.on('a');
  await app.rest();
  await app.expectUrl('/a');
});

test('Back shows an entry without a key that was retained later [router] [forward]', async ({
  app,
}) => {
  await app.open('/a', { globals: { providerProps: { retain: ['p'] } } });
  await app.click('/b?p=b');
  await app.on('b');
  await app.take('commits');
  await app.go(-1);
  await app.on('a');
  await app.rest();
  await app.expectUrl('/a');
  expect(await app.take('commits')).not.toContain('a:b');
});

test('settled values and links follow the page @smoke', async ({ app }) => {
  await app.open('/a?s=link');
  await expect(app.value('settled')).toHaveText('null|false|?s=link&theirs=x');
  await app.set({ theirs: 'typed' }, debounced(30_000));
  await expect(app.value('settled')).toHaveText('null|true|?s=link&theirs=x');
  await app.run(() => window.app.features.setLocal({ s: '' }));
  await app.land({ theirs: 'now!' });
  await expect(app.value('settled')).toHaveText('now!|false|?theirs=x');
});

for (const router of ['next app', 'next pages']) {
  test(`a static page has defaults in its HTML, and says when it has the link's values [${router}] @smoke`, async ({
    page,
    target,
  }) => {
    const url = `${target.root}/prerendered?q=link`;
    expect(await (await page.request.get(url)).text()).toContain('default|false');
    await page.goto(url);
    await expect(page.getByTestId('ready')).toHaveText('link|true');
    expect(new Set(await page.evaluate(() => window.fetched))).toEqual(new Set(['link']));
  });
}
