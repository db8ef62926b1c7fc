import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Filters } from '../../support/filters.compiled.jsx';
import { push, startAt } from '../../support/probe.jsx';

test('reads that the React Compiler caches stay subscribed, and only those', async () => {
  expect(String(Filters), 'the compiler has run').toMatch(/\$\[0\]/);
  startAt('/?colour=red&size=s&page=1');
  const onRender = vi.fn();
  const { container, rerender } = render(<Filters title="a" onRender={onRender} />);
  rerender(<Filters title="b" onRender={onRender} />);
  onRender.mockClear();

  for (const [url, text, renders] of [
    ['/?colour=red&size=s&page=2', 'b:red:s:3', 0],
    ['/?colour=red&size=m&page=2', 'b:red:m:3', 1],
    ['/?colour=blue&size=m&page=2', 'b:blue:m:3', 2],
    ['/?colour=blue&size=m', 'b:blue:m:2', 3],
  ]) {
    await push(url);
    expect([container.textContent, onRender.mock.calls.length]).toEqual([text, renders]);
  }
});
