import type { Page } from '@playwright/test';

/** Gets ready, off the clock, and returns the input to time. */
type Prepare = (page: Page) => Promise<() => Promise<unknown>>;

/** One thing that a user does. Those without a name only undo another. */
export interface Interaction {
  name?: string;
  prepare: Prepare;
  /** A selector that matches only once it has worked. */
  shows: string;
}

const click =
  (selector: string): Prepare =>
  async (page) => {
    const { x, y, height } = (await page.locator(selector).first().boundingBox())!;
    await page.mouse.move(x + 6, y + height / 2);
    return async () => {
      await page.mouse.down();
      await page.mouse.up();
    };
  };

const press =
  (key: string): Prepare =>
  async (page) => {
    await page.locator('[type=search]').focus();
    return () => page.keyboard.press(key);
  };

const back: Prepare = (page) => Promise.resolve(() => page.evaluate(() => history.back()));

const FACET = '[data-part=kind] input';
const TICK = 'tbody tr:nth-child(3) input';
const NO_CHIPS = '.chips:empty';

/** They end where they began. */
export const interactions: Interaction[] = [
  { name: 'A letter', prepare: press('l'), shows: '.chips button' },
  { prepare: press('Backspace'), shows: NO_CHIPS },
  { name: 'A facet', prepare: click(FACET), shows: '.chips button' },
  { prepare: click(FACET), shows: NO_CHIPS },
  { name: 'A sort', prepare: click('th:last-child button'), shows: '[aria-sort]:last-child' },
  { prepare: back, shows: '[aria-sort]:nth-child(2)' },
  { name: 'A tick', prepare: click(TICK), shows: '[aria-selected=true]' },
  { name: 'A tick', prepare: click(TICK), shows: 'tbody:not(:has([aria-selected=true]))' },
  { name: 'Opening a row', prepare: click('tbody tr:nth-child(5) td + td'), shows: 'tr.open' },
  { name: 'Back', prepare: back, shows: 'tbody:not(:has(.open))' },
];
