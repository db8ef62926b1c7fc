// Each member of a plain union checks the same children again, so the work multiplies with each
// level. If each union remembers its result for each input, the work is linear.
import { attempt } from '../../runtime/callbacks.js';
import { isObject } from '../data/compare.js';
import { isNested } from '../data/parts.js';
import { TOO_MUCH_WORK } from '../data/work-limit.js';
import { refuse } from '../parsers/run-parser.js';
import type { Outcome, Recall } from './runners.js';

// A transform that changes its input in place, or copies all of it, makes the memory useless.
const RUNS_FOR_ANY_VALUE = 10_000;
const RUNS_FOR_EACH_PART = 20;

export interface Memory {
  recall: Recall;
  isSpent: () => boolean;
}

const withBigints = (_: string, item: unknown): unknown =>
  typeof item === 'bigint' ? `${item}n` : item;

const inputs = /* @__PURE__ */ new WeakSet<object>();

/** Marks a value's own objects and lists, each of which stands in one place. */
export function markAsInput(value: unknown): void {
  if (!isNested(value)) return;
  inputs.add(value);
  Object.values(value).forEach(markAsInput);
}

/** Zod runs a check again after it throws, and would do so at each level. */
function outcomeOf(run: () => Outcome): Outcome {
  try {
    return run();
  } catch (error) {
    const replay = (): never => {
      throw error;
    };
    return { isValid: false, output: undefined, replay };
  }
}

/** @param parts How many parts the value has, at most. */
export function createMemory(hasTransform: boolean, parts: number): Memory {
  const byOwner = new Map<unknown, Map<unknown, [Outcome, snapshot: unknown]>>();
  let runsLeft = RUNS_FOR_ANY_VALUE + RUNS_FOR_EACH_PART * parts;

  // A member that failed may have changed the output that it got, which is then of no use to the next.
  const snapshotOf = ({ isValid, output }: Outcome): unknown =>
    hasTransform && isValid && attempt(() => JSON.stringify(output, withBigints));

  const recall: Recall = (owner, input, run) => {
    if (!byOwner.has(owner)) byOwner.set(owner, new Map());
    const outcomes = byOwner.get(owner)!;
    const known = outcomes.get(input);
    if (known && snapshotOf(known[0]) === known[1]) return known[0];
    if (isObject(input)) runsLeft--;
    if (runsLeft < 0) refuse(TOO_MUCH_WORK);
    const outcome = outcomeOf(run);
    // A number, a text or a default can stand in many places, which must not share an output.
    if (!outcome.isValid || inputs.has(input as object))
      outcomes.set(input, [outcome, snapshotOf(outcome)]);
    return outcome;
  };
  return { recall, isSpent: () => runsLeft < 0 };
}
