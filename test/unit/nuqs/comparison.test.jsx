// Random writes and navigations, under nuqs and under our layer. Both must show the same values,
// and leave the same entries.
import { act, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import * as nuqs from 'nuqs';
import * as nuqsAdapter from 'nuqs/adapters/react';
import { expect, test, vi } from 'vitest';
import * as ours from 'tracked-params';
import * as ourAdapter from 'tracked-params/adapters/react';
import { event, pass } from '../../support/probe.jsx';

const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const values = record(
  {
    q: fc.constantFrom('a', 'b c', '', null),
    n: fc.constantFrom(1, 2, null),
    tags: fc.constantFrom([], ['x'], ['x,y', 'z'], null),
  },
  [],
);
const write = record({
  update: fc.oneof({ weight: 4, arbitrary: values }, fc.constantFrom('increment', null)),
  clearOnDefault: fc.boolean(),
});
const steps = fc.array(
  fc.oneof(
    {
      weight: 4,
      arbitrary: record({
        writes: fc.array(write, { minLength: 1, maxLength: 3 }),
        history: fc.constantFrom('push', 'replace'),
      }),
    },
    record({ link: fc.constantFrom('?', '?q=link&other=1', '?n=7&tags=p,q') }),
    record({ go: fc.constantFrom(-1, 1) }),
  ),
  { maxLength: 12, size: 'max' },
);

async function run(library, { NuqsAdapter, enableHistorySync }, steps, skipsPush) {
  enableHistorySync();
  history.pushState({ index: 0 }, '', '/?other=0');
  const schema = {
    q: library.parseAsString,
    n: library.parseAsInteger.withDefault(1),
    tags: library.parseAsArrayOf(library.parseAsString).withDefault([]),
  };
  const useAll = () => [library.useQueryStates(schema), library.useQueryState('n', schema.n)[0]];
  const { result, unmount } = renderHook(useAll, { wrapper: NuqsAdapter });
  const log = [];
  let [index, last] = [0, 0];

  for (const [number, step] of steps.entries()) {
    const before = String(new URLSearchParams(location.search));
    const history = skipsPush?.[number] ? 'replace' : step.history;
    await event(() => {
      if (step.link) window.history.pushState(null, '', step.link);
      if (index + step.go >= 0 && index + step.go <= last) {
        index += step.go;
        window.history.go(step.go);
      }
      for (const { update, clearOnDefault } of step.writes ?? []) {
        const next = update === 'increment' ? ({ n }) => ({ n: n + 1 }) : update;
        result.current[0][1](next, { history, clearOnDefault });
      }
    });
    await pass(1000);
    const isUnchanged = before === String(new URLSearchParams(location.search));
    if (step.link || (history === 'push' && !isUnchanged)) last = ++index;
    const query = [...new URLSearchParams(location.search)].sort();
    log.push({ query, values: result.current[0][0], n: result.current[1], isUnchanged });
  }
  await act(async () => unmount());
  return log;
}

test('the same values and entries as nuqs', async () => {
  vi.useFakeTimers();
  await fc.assert(
    fc.asyncProperty(steps, async (steps) => {
      const actual = await run(ours, ourAdapter, steps);
      // The known difference: nuqs adds an entry even for a push that changes nothing.
      const skipsPush = actual.map(({ isUnchanged }) => isUnchanged);
      expect(actual).toEqual(await run(nuqs, nuqsAdapter, steps, skipsPush));
    }),
  );
}, 3_600_000);
