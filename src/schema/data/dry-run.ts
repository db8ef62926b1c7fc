// We cannot ask a validator what a value will cost, or tell it to stop. But we can give it a copy
// that counts what it reads, and that throws.
import { attempt } from '../../runtime/callbacks.js';
import { refuse } from '../parsers/run-parser.js';
import { isDeeperThan, isNested } from './parts.js';

// The copy has about this many of a list's leaves, and each stands for those that are left out.
const LEAVES_OF_A_LIST = 8;
const DEPTH_OF_A_LEAF = 4;

export interface DryRun {
  /** What the check gave for the copy, unless it threw. */
  output: unknown;
  /** How many reads the whole value would take. It is infinite if the run was stopped. */
  reads: number;
  /** How many of the spare reads it took. */
  spent: number;
}

/** Some of a list's leaves, and all of its branches, as any of those may be the costly one. */
function sampleOf(list: unknown[]): [item: unknown, count: number][] {
  const step = Math.floor(list.length / LEAVES_OF_A_LIST) || 1;
  let leaves = 0;
  return list.flatMap((item): [unknown, number][] => {
    if (isDeeperThan(DEPTH_OF_A_LEAF, item)) return [[item, 1]];
    const isKept = leaves % step === 0;
    leaves++;
    return isKept ? [[item, step]] : [];
  });
}

/** The run is stopped after `spare` reads, plus `share` for each part of the copy. */
export function dryRun(
  check: (value: unknown) => unknown,
  value: unknown,
  { spare, share }: { spare: number; share: number },
): DryRun {
  let readsLeft = spare;
  let reads = 0;

  function counting(part: unknown, weight: number): unknown {
    readsLeft += share;
    if (!isNested(part)) return part;
    const sample = Array.isArray(part) && sampleOf(part);
    const copy = sample
      ? sample.map(([item, count]) => counting(item, weight * count))
      : Object.fromEntries(
          Object.entries(part).map(([key, item]) => [key, counting(item, weight)]),
        );
    // A shortened list would be read more often, in proportion.
    const cost = sample && sample.length ? (weight * part.length) / sample.length : weight;

    function get(target: object, name: string | symbol): unknown {
      // Libraries differ in what else they look for, so only the value's own parts count.
      if (name in target) {
        readsLeft--;
        reads += cost;
      }
      return readsLeft < 0 ? refuse('read too often') : Reflect.get(target, name);
    }
    return new Proxy(copy, { get });
  }

  const copy = counting(value, 1);
  const output = attempt(() => check(copy));
  return { output, reads: readsLeft < 0 ? Infinity : reads, spent: Math.max(spare - readsLeft, 0) };
}
