// Runs the guide's own code, and checks its table of counts.
import { transformAsync } from '@babel/core';
import { fireEvent, render, screen } from '@testing-library/react';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { event, startAt } from '../../support/probe.jsx';

const guide = readFileSync('docs/rendering-less.md', 'utf8');
const folder = resolve('test-results/rendering-less');

/** Has each component count its renders. */
const counting = ({ template }) => ({
  visitor: {
    'FunctionDeclaration|FunctionExpression'(path) {
      if (!/^[A-Z]/.test(path.node.id?.name)) return;
      path.get('body').unshiftContainer('body', template.ast('globalThis.renders++'));
    },
  },
});

beforeAll(async () => {
  mkdirSync(folder, { recursive: true });
  for (const [, source, file] of guide.matchAll(/^```tsx\n(\/\/ (\S+)\n.*?)^```/gms)) {
    const parserOpts = { plugins: ['jsx', 'typescript'] };
    const { code } = await transformAsync(source, { parserOpts, plugins: [counting] });
    writeFileSync(`${folder}/${file}`, code);
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

const counts = [...guide.matchAll(/^\| \[.*\| (\d+) +\| (\d+) +\|$/gm)];

test.each(['top', 'spread-out', 'derived'].map((file, step) => [file, step]))(
  '%s.tsx renders as often as the guide says',
  async (file, step) => {
    const { Page } = await import(/* @vite-ignore */ `${folder}/${file}.tsx`);
    startAt('/?row=1');
    render(<Page />);
    async function rendersOf(action) {
      globalThis.renders = 0;
      await event(action);
      return globalThis.renders;
    }
    expect([
      await rendersOf(() =>
        fireEvent.change(screen.getByRole('textbox'), { target: { value: 'T' } }),
      ),
      await rendersOf(() => fireEvent.click(screen.getByText('Tea 2'))),
    ]).toEqual(counts[step].slice(1).map(Number));
    expect(document.querySelector('aside').textContent).toBe('Tea 2');
  },
);

test('table.tsx renders one component for a sort', async () => {
  const { Page } = await import(/* @vite-ignore */ `${folder}/table.tsx`);
  render(<Page />);
  globalThis.renders = 0;
  await event(() => fireEvent.click(screen.getByText('Z to A')));
  expect([globalThis.renders, document.querySelector('p').textContent]).toEqual([1, 'Tea 99']);
});
