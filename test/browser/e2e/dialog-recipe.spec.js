// The recipes that shape the history. They need a real dialog, and the Navigation API.
import { expect } from '@playwright/test';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { saveExamples } from '../../../scripts/examples.js';
import { sourceAliases } from '../../../scripts/source-aliases.js';
import { expectSearch, expectSteps, test } from './fixtures.js';

const APP = `
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, RouterProvider } from 'react-router';
import { Dialog, Open } from './app/teas/dialog.jsx';
import { Search } from './debounced.tsx';
import { debounce, useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';

function Milk() {
  const [, setMilk] = useQueryState('milk', { limitUrlUpdates: debounce(9e6) });
  return <button onClick={() => setMilk('yes')}>Milk</button>;
}

function Next() {
  const [page, setPage] = useQueryState('page', { history: 'push' });
  return <button onClick={() => setPage(String(Number(page) + 1))}>Next</button>;
}

function Other() {
  const [tea, setTea] = useQueryState('tea');
  const other = tea === 'Assam' ? 'Matcha' : 'Assam';
  return <button onClick={() => setTea(other, { history: 'push' })}>Other</button>;
}

const page = (
  <>
    <Search />
    <Open name="Assam" />
    <Dialog>
      <Open name="Sencha" />
      <Next />
      <Other />
      <Milk />
    </Dialog>
  </>
);

const element = (
  <QueryProvider>
    <Link to="?page=9">Slow</Link>
    {page}
  </QueryProvider>
);
const loader = () => window.loading ?? null;
const routed = () => <RouterProvider router={createBrowserRouter([{ path: '*', element, loader, HydrateFallback: () => null }])} />;

createRoot(document.querySelector('main')).render(
  location.pathname === '/router' ? routed() : page,
);
`;

let script;

test.beforeAll(async () => {
  mkdirSync('test-results', { recursive: true });
  const folder = mkdtempSync(resolve('test-results/recipes-'));
  saveExamples(readFileSync('docs/recipes.md', 'utf8'), folder);
  writeFileSync(`${folder}/main.jsx`, APP);
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { write: false, rolldownOptions: { input: `${folder}/main.jsx` } },
  });
  script = output[0].code;
  rmSync(folder, { recursive: true });
});

test.beforeEach(async ({ page }) => {
  const body = '<main></main><script type="module" src="/app.js"></script>';
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.route('**/app.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: script }),
  );
});

const button = (page, name) => page.getByRole('button', { name });

for (const path of ['/plain', '/router']) {
  /** Makes one step, and opens a dialog on it. */
  async function openDialog(page) {
    await page.goto(path);
    await page.getByRole('textbox').fill('a b');
    await button(page, 'Assam').click();
    await expectSearch(page, '?q=a+b&tea=Assam');
  }

  for (const [when, meanwhile] of Object.entries({
    'at once': () => {},
    'after a reload': (page) => page.reload(),
    'after Back and Forward': (page) => page.goBack().then(() => page.goForward()),
    'after another was opened from it': (page) => button(page, 'Sencha').click(),
    'after pushes that return to the first': async (page) => {
      await button(page, 'Other').click();
      await button(page, 'Other').click();
    },
  })) {
    test(`${path}: a dialog that is closed ${when} leaves no step`, async ({ page }) => {
      await openDialog(page);
      await meanwhile(page);
      await button(page, 'Close').dblclick();
      await expectSearch(page, '?q=a+b');
      await expectSteps(page, '');
      await expect(page.getByRole('dialog')).toBeHidden();
    });
  }

  test(`${path}: a dialog on a link with a bare ? leaves no step`, async ({ page }) => {
    await page.goto(`${path}?q=before`);
    await page.goto(`${path}?`);
    await button(page, 'Assam').click();
    await button(page, 'Close').click();
    await expectSearch(page, '');
    await expectSteps(page, '?q=before');
  });

  test(`${path}: a double click acts once, where Close is above the row`, async ({ page }) => {
    await page.goto(path);
    await page.addStyleTag({
      content: 'main > button, form button { position: fixed; top: 50px; left: 0; width: 80px }',
    });
    await button(page, 'Assam').dblclick({ delay: 50 });
    await expect(page.getByRole('dialog')).toBeVisible();
    await button(page, 'Close').dblclick({ delay: 50 });
    await expectSearch(page, '');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test(`${path}: a filter that changed in the dialog stays, as one step`, async ({ page }) => {
    await openDialog(page);
    await button(page, 'Milk').click();
    await page.keyboard.press('Escape');
    await expectSearch(page, '?q=a+b&milk=yes');
    await expectSteps(page, '?q=a+b', '');
  });

  test(`${path}: a dialog from a shared link closes onto its page`, async ({ page }) => {
    await page.goto(`${path}?q=before`);
    await page.goto(`${path}?tea=Assam`);
    await button(page, 'Sencha').click();
    await button(page, 'Close').click();
    await expectSearch(page, '');
    await expectSteps(page, '?q=before');
  });

  test(`${path}: Back skips each closed dialog that had pushed`, async ({ page }) => {
    await openDialog(page);
    for (const count of [2, 4]) {
      if (count > 2) await button(page, 'Assam').click();
      await button(page, 'Next').click();
      await button(page, 'Next').click();
      await button(page, 'Close').click();
      await expectSearch(page, `?q=a+b&page=${count}`);
    }
    await page.evaluate(() => {
      HTMLDialogElement.prototype.showModal = () => console.error('It opened again');
    });
    await expectSteps(page, '?q=a+b&page=2', '?q=a+b', '');
  });

  test(`${path}: Back does not reopen a shared link's dialog that had pushed`, async ({ page }) => {
    await page.goto(`${path}?q=before`);
    await page.goto(`${path}?tea=Assam`);
    await button(page, 'Next').click();
    await button(page, 'Close').click();
    await expectSearch(page, '?page=1');
    await page.evaluate(() => history.back());
    await page.waitForURL(/q=before$/);
  });

  test(`${path}: Forward opens a dialog that Back has skipped, and goes on`, async ({ page }) => {
    await openDialog(page);
    await button(page, 'Next').click();
    await button(page, 'Close').click();
    await expectSearch(page, '?q=a+b&page=1');
    await expectSteps(page, '?q=a+b');
    await page.goForward();
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.goForward();
    await expectSearch(page, '?q=a+b&page=1');
  });

  test.describe(`${path}: without the Navigation API`, () => {
    test.beforeEach(({ page }) => page.addInitScript(() => (window.navigation = undefined)));

    test('three dialogs leave no step', async ({ page }) => {
      await openDialog(page);
      for (let count = 1; count <= 3; count++) {
        if (count > 1) await button(page, 'Assam').click();
        if (count > 2) await button(page, 'Sencha').click();
        await button(page, 'Close').click();
        await expectSearch(page, '?q=a+b');
      }
      await expectSteps(page, '');
    });

    test('a waiting write gets the entry before the dialog', async ({ page }) => {
      await page.goto(`${path}?q=before`);
      await page.goto(path);
      await page.locator('dialog button', { hasText: 'Milk' }).dispatchEvent('click');
      await button(page, 'Assam').click();
      await button(page, 'Close').click();
      await expectSearch(page, '?milk=yes');
      await expectSteps(page, '?q=before');
    });

    test('a dialog that had pushed leaves the URL', async ({ page }) => {
      await openDialog(page);
      await button(page, 'Other').click();
      await button(page, 'Other').click();
      await button(page, 'Close').click();
      await expectSearch(page, '?q=a+b');
    });

    test('a shared link stays on its page, also after Back from a second dialog', async ({
      page,
    }) => {
      await page.goto(`${path}?q=before`);
      await page.goto(`${path}?tea=Assam`);
      await button(page, 'Other').click();
      await expectSearch(page, '?tea=Matcha');
      await expectSteps(page, '?tea=Assam');
      await button(page, 'Close').click();
      await expectSearch(page, '');
      await expectSteps(page, '?q=before');
    });
  });

  test(`${path}: a search with pauses is one step, also after Back`, async ({ page }) => {
    await page.goto(path);
    for (const word of ['te', 'ch']) {
      for (const text of [word, `${word}a`]) {
        await page.getByRole('textbox').fill(text);
        await expectSearch(page, `?q=${text}`);
      }
      await expectSteps(page, '');
    }
  });
}

test('closing a dialog keeps a link that is still loading', async ({ page }) => {
  await page.goto('/router?q=before');
  await page.evaluate(() => {
    window.loading = new Promise((resolve) => (window.endLoad = resolve));
  });
  await page.getByRole('link').click();
  await button(page, 'Assam').click();
  await button(page, 'Close').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.evaluate(() => window.endLoad(null));
  await expectSearch(page, '?page=9');
  await expectSteps(page, '?q=before');
  await expect(page.getByRole('dialog')).toBeHidden();
});
