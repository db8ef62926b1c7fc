// What the manual says of its examples. The test that runs this copies them here.
/* global expect, test */
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Profiler } from 'react';
import { canonicalOf } from './canonical';
import { Pager, Search } from './search';
import { Tags } from './tags';

test('the hooks share a query', async () => {
  history.replaceState(null, '', '?tag=red&page=3');
  render([<Tags key="tags" />, <Search key="search" />]);
  await userEvent.click(screen.getByText('Tags: red'));
  expect(location.search).toBe('?tag=red&tag=green&page=3');
  await userEvent.type(screen.getByRole('textbox'), 'iced tea');
  expect(location.search).toBe('?tag=red&tag=green&page=3&q=iced+tea');
  expect(screen.getByRole('button').textContent).toBe('Tags: red, green');
});

test('in the README, typing renders only Search', async () => {
  history.replaceState(null, '', '/');
  const rendered = [];
  const counted = (Part) => (
    <Profiler key={Part.name} id={Part.name} onRender={(id) => rendered.push(id)}>
      <Part />
    </Profiler>
  );
  render([Search, Pager].map(counted));
  rendered.length = 0;
  await userEvent.type(screen.getByRole('textbox'), 'tea');
  expect([location.search, rendered]).toEqual(['?q=tea', ['Search', 'Search', 'Search']]);
});

test('links to the same content have one canonical URL', () => {
  const links = [
    '?utm_source=mail&page=02&kind=white,green',
    new Request('https://example.com/teas?kind[]=green&kind[]=white&amp;page=2'),
    { page: '2', kind: ['white', 'green'] },
  ];
  for (const link of links) {
    expect(canonicalOf(link)).toBe('https://example.com/teas?kind=green,white&page=2');
  }
  expect(canonicalOf('?page=1&kind=')).toBe('https://example.com/teas');
});
