// Plays the same steps on a control that `useState` holds, and on one that our hook holds.
import { expect } from '@playwright/test';
import { test as base } from '../e2e/fixtures.js';

// Each test loads its own document, but in one tab, which keeps the libraries' compiled code.
const test = base.extend({
  tab: [async ({ browser }, run) => run(await browser.newPage()), { scope: 'worker' }],
  page: async ({ tab }, run) => {
    await run(tab);
    for (const event of ['console', 'pageerror']) tab.removeAllListeners(event);
  },
});

/** Runs in the page: the control's text, focus and selection, once the next frame is painted. */
async function look() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const host = document.querySelector('main > div');
  const control = (host.shadowRoot ?? host).querySelector('#control');
  function textOf(node) {
    if (node instanceof Text) return node.data;
    if (node.matches('[aria-hidden=true]:is(input, :has(input, select)), [aria-live]')) return '';
    if (!node.checkVisibility({ visibilityProperty: true })) return '';
    if (node.matches('select')) return node.selectedOptions[0].text;
    if (node.matches('input, textarea')) return node.value;
    return [...node.childNodes].map(textOf).join('');
  }
  const focused = control.getRootNode().activeElement;
  const isTyping = control.contains(focused) && focused.matches(':read-write');
  return {
    // Date fields put invisible marks of direction around their parts.
    text: textOf(control).replace(/\p{Cf}/gu, ''),
    part: isTyping ? focused.ariaLabel : null,
    caret: isTyping ? [focused.selectionStart, focused.selectionEnd] : null,
    selected: String(getSelection()),
    page: control.dataset.page,
    isNative: Boolean(control.querySelector(':scope > :is([type=number], [type=date])')),
  };
}

/** The `value` of a native number or date field hides unfinished text, such as `1.` or `07/dd`. */
async function nativeText(cdp) {
  const { root } = await cdp.send('DOM.getDocument', { depth: -1, pierce: true });
  const below = (node) => [...(node.shadowRoots ?? []), ...(node.children ?? [])];
  const flatten = (node) => [node, ...below(node).flatMap(flatten)];
  const input = flatten(root).find((node) => node.localName === 'input');
  return flatten(input)
    .map((node) => node.nodeValue)
    .join('');
}

async function see({ page, cdp }) {
  const { isNative, ...seen } = await page.evaluate(look);
  return isNative ? { ...seen, text: await nativeText(cdp) } : seen;
}

const step = (name, act) => ({ name, act });

/** `'te{Backspace}'` is three steps. */
const keysOf = (text) =>
  text
    .match(/\{.+?\}|./g)
    .map((key) => step(key, ({ page }) => page.keyboard.press(key.replace(/^\{|\}$/g, ''))));

/** Focuses the control's field, or the first part of a date, and puts the caret at the end. */
export const focus = step('focus', ({ page }) =>
  page
    .locator('#control')
    .locator('[role=spinbutton], input:not([aria-hidden]), textarea, select')
    .first()
    .evaluate((field) => {
      field.focus();
      if (typeof field.selectionStart === 'number') field.selectionStart = field.value.length;
    }),
);

export const click = (name) =>
  step(`click ${name}`, ({ page }) => page.getByRole('button', { name, exact: true }).click());

/** Clicks the cross that shows while the pointer is over the control. */
export const clear = step('clear', async ({ page }) => {
  await page.locator('#control > :has(input)').hover();
  await page.locator('#control').locator('[class*=-clear]:not(:has(input))').first().click();
});

export const choose = (name) =>
  step(`choose ${name}`, async ({ page }) => {
    await page.locator('#control').locator('[role=combobox], button').first().click();
    const option = page.getByRole('option', { name });
    await option.click();
    await option.waitFor({ state: 'hidden' });
  });

export const stepDown = step('step down', async ({ page }) => {
  await page.getByRole('spinbutton').hover();
  await page.getByRole('button', { name: 'Decrease Value' }).click();
});

export const compose = (text) =>
  step(`compose ${text}`, ({ cdp }) =>
    cdp.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    }),
  );

/** Ends a composition with this text. Outside one, the text arrives all at once. */
export const insert = (text) =>
  step(`insert ${text}`, ({ cdp }) => cdp.send('Input.insertText', { text }));

/** What the control shows, the URL's query, and what another hook and `useSettled` give. */
export const is = (text, search, elsewhere) => ({
  async check(tools) {
    const { page } = tools;
    const state = async () => ({
      text: (await see(tools)).text,
      search: await page.evaluate(() => decodeURIComponent(location.search)),
      others: await page.locator('output').allTextContents(),
    });
    await expect.poll(state).toEqual({ text, search, others: Array(2).fill(String(elsewhere)) });
  },
});

/** Clicks a button whose code must throw. In development, a warning comes with the error. */
export const clickThrows = (name, message) => ({
  async check(tools) {
    const thrown = tools.page.waitForEvent('pageerror');
    await click(name).act(tools);
    expect((await thrown).message).toContain(message);
    tools.problems.length = 0;
  },
});

export const reload = step('reload', async ({ page, show }) => {
  await page.reload();
  await show();
});

/** The twin stops here, as what follows is meant to differ from `useState`. */
export const unlikeTwin = {};

/** Defines a test. A step is keys, one of the actions above, or a check of our hook. */
export function twins(title, { library, link = '', hook = 'useQueryState', ...setUp }, ...script) {
  const steps = script.flatMap((each) => (typeof each === 'string' ? keysOf(each) : each));
  const shared = steps.includes(unlikeTwin) ? steps.slice(0, steps.indexOf(unlikeTwin)) : steps;

  test(`${library} ${setUp.control}, ${setUp.parser}: ${title}`, async ({ page, problems }) => {
    const show = (holder = hook) =>
      page.evaluate((options) => window.show(options), { ...setUp, hook: holder });
    const tools = { page, problems, show, cdp: await page.context().newCDPSession(page) };
    await page.goto(`/${library}.html${link}`);

    await show('useState');
    const twinSaw = [];
    for (const { act } of shared.filter((each) => each.act)) {
      await act(tools);
      twinSaw.push(await see(tools));
    }
    const twinCaused = problems.splice(0);

    await page.mouse.move(0, 0);
    await show();
    const played = [];
    for (const { name, act, check } of steps) {
      await check?.(tools);
      if (!act) continue;
      await act(tools);
      played.push(name);
      const expected = twinSaw.shift();
      if (!expected) continue;
      const seen = await see(tools);
      const caused = problems.filter((problem) => !twinCaused.includes(problem));
      problems.length = 0;
      expect({ ...seen, caused }, `after ${played.join(', ')}`).toEqual({
        ...expected,
        caused: [],
      });
    }
  });
}
