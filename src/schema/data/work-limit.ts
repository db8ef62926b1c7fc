// A validator tries each member of a union at each level of a value, so its work can double with
// every level. These limits are for one that we cannot look into, such as an app's function.
import { attempt } from '../../runtime/callbacks.js';
import { refuse } from '../parsers/run-parser.js';
import { sameData } from './compare.js';
import { currentList } from './current-list.js';
import { dryRun } from './dry-run.js';
import { countParts, isDeeperThan } from './parts.js';

export const TOO_MUCH_WORK = 'nested too deep for its validator to check in time';

// A value that is no deeper than this has too few levels for work to multiply.
const SHALLOW = 2;
// Six levels of `{ of: […] }`, a leaf that has a list, and an object around it all.
const USUAL_DEPTH = 15;
const FEW_READS = 5000;
const MANY_READS = 100_000;
const READS_FOR_ANY_PART = 20;
// A bad part leaves errors in memory each time that it is read, so it costs far more than a good one.
const READS_FOR_A_BAD_PART = 5;
// Enough for six levels of a union with two recursive members.
const READS_FOR_A_GOOD_PART = 150;

type Check<T> = (value: unknown) => T;

function isTooMuchWork(check: Check<unknown>, value: unknown, parts: number): boolean {
  const list = currentList();
  const spare = isDeeperThan(USUAL_DEPTH, value) ? FEW_READS : MANY_READS;
  // Or else each bad item of a list would get the spare reads again.
  const limit =
    list.wasted > FEW_READS
      ? { spare: 0, share: READS_FOR_A_BAD_PART }
      : { spare, share: READS_FOR_ANY_PART };
  const { output, reads, spent } = dryRun(check, value, limit);
  const isCheap = reads <= FEW_READS + READS_FOR_A_BAD_PART * parts;
  if (isCheap && !spent) return false;
  // A check that has a fallback gives that for `null` too.
  const fallback = attempt(() => check(null));
  const isBad = output == null || sameData(output, fallback);
  if (isBad) list.wasted += spent;
  return isBad ? !isCheap : reads > MANY_READS + READS_FOR_A_GOOD_PART * parts;
}

/** Zod 3 makes an `Error` for each member of a union that fails, and most of that cost is its stack. */
export function withoutStacks<T>(run: () => T): T {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  // Not every engine has this setting, and `Error` may be frozen.
  if (!limit || !Reflect.set(Error, 'stackTraceLimit', 0)) return run();
  try {
    return run();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** What a check gives for a value. It throws instead, if that would take too much work. */
export const checkWithinLimit = <T>(check: Check<T>, value: unknown): T =>
  withoutStacks(() => {
    const isCostly = isDeeperThan(SHALLOW, value) && isTooMuchWork(check, value, countParts(value));
    return isCostly ? refuse(TOO_MUCH_WORK) : check(value);
  });
