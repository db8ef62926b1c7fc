// What one run of the screen test plays, as random data and as a line of text.
import fc from 'fast-check';
import { machine } from '../../support/simulated-time.js';
import { forest, KEYS, switchNumber } from './tree.jsx';

const key = fc.constantFrom(...KEYS);
const step = fc.record({
  type: fc.constantFrom(
    ...['write', 'write', 'push', 'transition', 'debounce', 'idle', 'outside'],
    ...['link to a', 'link to b', 'back', 'switch', 'switch', 'action'],
  ),
  key,
  at: switchNumber,
  // At -1 the next step is in the same event. At 'render', it interrupts the render of page `b`.
  gap: fc.constantFrom(-1, 0, 0, 2, 10, 'render'),
});

const fields = fc.record({
  layout: forest,
  page: forest,
  switches: fc.tuple(fc.boolean(), fc.boolean()),
  start: fc.constantFrom('afresh', 'hydrated', 'prerendered'),
  steps: fc.array(step, { minLength: 1, maxLength: 7 }),
  machine,
});

const describeForest = (nodes) =>
  nodes
    .map(({ hook, name, wrapper, at, inside }) =>
      hook ? `${hook}(${name})` : `${wrapper}${at}[${describeForest(inside)}]`,
    )
    .join(' ');

const describeStep = ({ type, key, at, gap }) => `${type} ${type === 'switch' ? at : key} +${gap}`;

export const scenario = fields.map((given) => ({
  ...given,
  [fc.toStringMethod]: () =>
    `${given.start}, switches ${given.switches}; layout ${describeForest(given.layout)}; ` +
    `page ${describeForest(given.page)}; ${given.steps.map(describeStep).join(', ')}; ` +
    `waits ${given.machine.waits}, costs ${given.machine.costs}`,
}));

function forestFrom(text) {
  const open = [[]];
  for (const [, hook, name, wrapper, at] of text.matchAll(/(\w+)\((\w+)\)|(\w+)(\d)\[|\]/g)) {
    if (hook) open.at(-1).push({ hook, name });
    else if (wrapper) {
      const inside = [];
      open.at(-1).push({ wrapper, at: Number(at), inside });
      open.push(inside);
    } else open.pop();
  }
  return open[0];
}

function stepFrom(text) {
  const [, type, key, gap] = /(.+) (\w+) \+(.+)/.exec(text);
  return { type, key, at: Number(key), gap: gap === 'render' ? gap : Number(gap) };
}

/** Reads the text that a failed run prints. */
export function scenarioFrom(text) {
  const [, start, switches, layout, page, steps, waits, costs] =
    /(\w+), switches (.+); layout (.+); page (.+); (.+); waits (.+), costs (.+)/.exec(text);
  const listOf = (items) => JSON.parse(`[${items}]`);
  return {
    start,
    switches: listOf(switches),
    layout: forestFrom(layout),
    page: forestFrom(page),
    steps: steps.split(', ').map(stepFrom),
    machine: { waits: listOf(waits), costs: listOf(costs) },
  };
}
