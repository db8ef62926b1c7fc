import { resolve } from 'node:path';
import { expect, inject, test } from 'vitest';
import { nuqsCopies } from '../../scripts/nuqs-copies.js';
import { run } from './consumer.js';

const [real, ours] = nuqsCopies('test/package', ['nuqs-suite'], inject('installed').tarball);
const tool = (path) => `node "${resolve('node_modules', path)}"`;

test.each([real, ours])('one suite passes, and type-checks, in %s', (copy) => {
  const folder = `${copy}/nuqs-suite`;
  expect(run(`${tool('vitest/vitest.mjs')} run --no-color`, folder)).toMatch(/Tests +\d+ passed/);
  expect(run(tool('typescript/bin/tsc'), folder)).toBe('');
});
