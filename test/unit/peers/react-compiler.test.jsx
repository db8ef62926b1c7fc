import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Filters } from '../../support/filters.compiled.jsx';
import { push, startAt } from '../../support/probe.jsx';
import { Row } from '../../support/rows.compiled.jsx';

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

test('a function that the React Compiler caches follows its props and its keys', async () => {
  expect(String(Row), 'the compiler has run').toMatch(/\$\[0\]/);
  startAt('/?row=1');
  const onRender = vi.fn();
  const { container, rerender } = render(<Row id={1} title="a" onRender={onRender} />);
  rerender(<Row id={1} title="b" onRender={onRender} />);
  expect(container.textContent).toBe('b:true');
  rerender(<Row id={2} title="b" onRender={onRender} />);
  expect(container.textContent).toBe('b:false');
  onRender.mockClear();
  await push('/?row=3&page=2');
  await push('/?row=2');
  expect([container.textContent, onRender.mock.calls.length]).toEqual(['b:true', 1]);
});
