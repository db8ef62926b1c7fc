import type { Options } from '../schema/options.js';
import type { Wishes } from '../store/write-queue.js';

/** The options that differ from the usual, in the form in which writes can pool them. */
export const wishesOf = (
  { history, scroll, shallow, startTransition }: Options,
  process?: Wishes['process'],
): Wishes => ({
  ...(history === 'push' && { history }),
  ...(scroll && { scroll }),
  ...(shallow === false && { shallow }),
  ...(startTransition && { startTransition }),
  ...(process && { process }),
});
