// Who is timed at what, in each table of waits.
import { wait } from '../meter.js';
import { interactions, type Interaction } from './interactions.js';

interface Step extends Interaction {
  /** The name of a second figure: the time from the last letter to the paint of its list. */
  price?: string;
}

const typing = (word: string, gapMs: number): Interaction => ({
  shows: `.chips [value=${word}]`,
  async prepare(page) {
    await page.locator('[type=search]').focus();
    // A typist does not wait for the page, and each press here resolves only once it is handled.
    return () =>
      Promise.all(
        [...word].map((key, at) => wait(at * gapMs).then(() => page.keyboard.press(key))),
      );
  },
});

const clearField: Interaction = {
  shows: '.chips:empty',
  prepare: (page) => Promise.resolve(() => page.locator('[type=search]').fill('')),
};

const word = (text: string, gapMs: number): Step[] => [
  {
    ...typing(text, gapMs),
    name: 'A word’s slowest letter',
    price: 'From the last letter to its list',
  },
  clearField,
];

/** One row of a table. */
export interface WaitContender {
  /** Its page: see `app/main.tsx`. */
  path: string;
  name: string;
  isOurs: boolean;
  steps: Step[];
  /** How many times slower the processor is made. */
  slowdown: number;
  /** Whether the list has the recipe's CSS. */
  isIsolated: boolean;
}

type Page = [path: string, name: string];

const IDLE: Page = ['ours-idle', 'ours, `QueryDeferred` and `whenIdle()`'];
const BY_HAND: Page = ['nuqs/by-hand', 'nuqs, deferred by hand'];
const FLOOR: Page = ['floor', 'The floor: no URL, and rows 400 ms later'];
const OURS: Page[] = [IDLE, ['ours-deferred', 'ours, `QueryDeferred`'], ['ours', 'ours']];
const ALL: Page[] = [
  ...OURS,
  ['ours-tanstack', 'ours, under TanStack Router'],
  BY_HAND,
  ['nuqs', 'nuqs'],
  ['nuqs-tanstack', 'nuqs, under TanStack Router'],
  ['react-router/by-hand', 'React Router, deferred by hand'],
  ['tanstack-router/by-hand', 'TanStack Router, deferred by hand'],
  FLOOR,
];

const contender = ([path, name]: Page, how?: Partial<WaitContender>): WaitContender => ({
  path,
  name,
  isOurs: path.startsWith('ours'),
  // A letter, a facet and a word, each with its undoing.
  steps: [...interactions.slice(0, 4), ...word('dawn', 150)],
  slowdown: 4,
  isIsolated: false,
  ...how,
});

const onEveryPage = [500, 25].flatMap((rows) =>
  [4, 1].flatMap((slowdown) =>
    [150, 330].flatMap((gapMs) =>
      [IDLE, BY_HAND].map(([path]) =>
        contender(
          [
            rows === 25 ? `${path}/light` : path,
            `${rows} rows, ${slowdown}×, ${gapMs} ms: ${path === IDLE[0] ? 'ours' : 'nuqs'}`,
          ],
          { steps: word('dawn', gapMs), slowdown, isIsolated: true },
        ),
      ),
    ),
  ),
);

export const waitTables: Record<string, WaitContender[]> = {
  'The wait': ALL.map((page) => contender(page, { isIsolated: true })),
  'The wait, without the CSS': ALL.map((page) => contender(page)),
  'The wait, by page, machine and pace': onEveryPage,
  'The wait, with one hook for a table': OURS.map(([path, name]) =>
    contender([`${path}/table`, name]),
  ),
};
