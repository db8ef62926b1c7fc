import { test as base, expect } from '@playwright/test';

/** Fails a test for any error or warning that it does not take out of `problems`. */
export const test = base.extend({
  problems: [
    async ({ page }, run) => {
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        // Now and then Chromium asks for an icon, although every page names its own.
        if (message.location().url.endsWith('/favicon.ico')) return;
        if (['error', 'warning'].includes(message.type())) problems.push(message.text());
      });
      await run(problems);
      expect(problems, 'console errors and warnings').toEqual([]);
    },
    { auto: true },
  ],
});

export const expectSearch = (page, search) =>
  expect.poll(() => page.evaluate(() => location.search)).toBe(search);

/** Presses Back once for each of these queries, and expects to arrive there. */
export async function expectSteps(page, ...searches) {
  for (const search of searches) {
    await page.goBack();
    await expectSearch(page, search);
    expect(page.url(), 'Back has left the site').not.toBe('about:blank');
  }
}
