import { inform, warn } from '../query/warning.js';

const describe = (keys: string[], cause: string): string =>
  `The write to "${keys.join()}" was dropped: ${cause}.`;

export function warnOfDropped(keys: string[], cause: string): void {
  if (keys.length) warn('a-write-never-reaches-the-url', describe(keys, cause));
}

/** Says that writes gave way to Back or to a later change. That is no fault, so it is no warning. */
export function noteDropped(keys: string[], cause: string): void {
  if (keys.length) inform('a-write-never-reaches-the-url', describe(keys, cause));
}
