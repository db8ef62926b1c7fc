// The benchmark's catalogue, under React Router.
import { fireEvent, render } from '@testing-library/react';
import { expect, test } from 'vitest';
import ours from '../../../bench/catalogue/app/contenders/ours.js';
import { createPage } from '../../../bench/catalogue/app/page.js';
import { back, event, startAt } from '../../support/probe.jsx';

const outputs = () =>
  new Map(
    [...document.querySelectorAll('[data-part]')].map((at) => [at.dataset.part, at.outerHTML]),
  );
const find = (selector) => document.querySelector(selector);
const click = (selector) => () => event(() => fireEvent.click(find(selector)));
const type = (value) => () =>
  event(() => fireEvent.change(find('[type=search]'), { target: { value } }));

test.each([
  ['a table that tells its rows', false],
  ['a hook in each row', true],
])('with %s, a change renders exactly the components whose output changes', async (_, rowsAsk) => {
  startAt('/teas');
  const rendered = [];
  const Page = createPage({ ...ours, rowsAsk }, (part) => rendered.push(part));
  await event(() => render(ours.createApp(Page)));
  expect(document.querySelectorAll('tbody tr')).toHaveLength(500);

  const counts = {};
  for (const [name, act] of Object.entries({
    'a letter': type('l'),
    'a facet': click('[data-part=kind] input'),
    'a sort': click('th:last-child button'),
    'a tick': click('tbody input'),
    'opening a row': click('tbody tr:nth-child(5) td + td'),
    'opening another': click('tbody tr:nth-child(6) td + td'),
    Back: back,
  })) {
    const before = outputs();
    rendered.length = 0;
    await act();
    await event();
    const changed = [...outputs()]
      .filter(([part, html]) => html !== before.get(part))
      .map(([part]) => part)
      // The table's HTML has that of its rows.
      .filter((part) => part !== 'rows' || rendered.includes(part));
    expect(rendered.toSorted(), name).toEqual(changed.toSorted());
    counts[name] = rendered.filter((part) => before.has(part)).length;
  }
  const table = rowsAsk ? 0 : 1;
  expect(counts).toEqual({
    'a letter': 6,
    'a facet': 5,
    'a sort': 2,
    'a tick': 2 + table,
    'opening a row': 2 + table,
    'opening another': 3 + table,
    Back: 3 + table,
  });
});
