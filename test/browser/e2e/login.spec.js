import { expect } from '@playwright/test';
import { test } from './fixtures.js';

for (const path of ['/counter', '/hash#/form']) {
  test(`a link with a user name and password can be written to: ${path}`, async ({
    page,
    baseURL,
  }) => {
    await page.goto(baseURL.replace('//', '//user:secret@') + path);
    await page.getByRole('button').click();
    await expect.poll(() => page.evaluate(() => location.href)).toBe(`${baseURL}${path}?n=1`);
  });
}
