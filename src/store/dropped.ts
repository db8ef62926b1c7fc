export const describeDropped = (keys: string[], cause: string): string =>
  `[tracked-params] The write to "${keys.join()}" was dropped: ${cause}.`;

/** Says that writes gave way to Back or to a later change. That is no fault, so it is no warning. */
export function noteDropped(keys: string[], cause: string): void {
  if (keys.length) console.info(describeDropped(keys, cause));
}
