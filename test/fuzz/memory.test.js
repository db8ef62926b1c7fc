// Steps count only our own code. What a validator spends on a bad link shows in its memory.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { treeLibraries } from '../support/trees.js';

const PROGRAM = fileURLToPath(new URL('read-wide-links.js', import.meta.url));
// The libraries themselves take about 30 MB of this.
const HEAP_MB = 90;

const wideLink = fc.record({
  reader: fc.constantFrom(
    'parseAsSchema',
    'defineSchema',
    'parseAsJson',
    'function',
    'createStandardSchemaV1',
  ),
  ops: fc.constantFrom(['and', 'or'], ['and', 'not', 'or']),
  levels: fc.constantFrom(1, 2, 3, 4, 5, 6, 11, 45),
  leaf: fc.constantFrom('1', '{}', '[]', 'null', '"1"', '{"is":1}', '{"of":[1]}'),
  hasOps: fc.boolean(),
});

test('links of 8,000 characters of bad leaves are refused, under a cap on memory', () => {
  const { seed, numRuns } = fc.readConfigureGlobal();
  const cases = Object.keys(treeLibraries).flatMap((library, at) =>
    fc
      .sample(wideLink, { seed: seed + at, numRuns: Math.ceil(numRuns / 25) })
      .map((link) => ({ library, ...link })),
  );
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, PROGRAM],
    { input: JSON.stringify(cases), encoding: 'utf8' },
  );
  const answers = stdout.split('\n');
  const failed = cases.find((_, at) => answers[at] !== 'refused');
  expect(failed, stderr).toBeUndefined();
});
