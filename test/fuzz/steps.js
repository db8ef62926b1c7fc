/** A function's result, and how many calls and turns of loops it took in the package. */
export function counted(run) {
  globalThis.steps = 0;
  const result = run();
  return { ...result, steps: globalThis.steps };
}
