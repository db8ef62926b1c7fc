// A tab that is hidden paints no frame.
const FRAME_MS = 100;

/** Runs a function after a while, unless the returned one is called first. */
export function after(ms: number, run: () => void): () => void {
  const timer = setTimeout(run, ms);
  return () => clearTimeout(timer);
}

/** The same, for the moment after the next paint. */
export function afterPaint(run: () => void): () => void {
  let isOver = false;
  const cancel = (): void => {
    isOver = true;
    clearTimeout(timer);
  };
  function finish(): void {
    if (isOver) return;
    cancel();
    run();
  }
  const timer = setTimeout(finish, FRAME_MS);
  // The frame's callback comes just before its paint.
  globalThis.requestAnimationFrame?.(() => setTimeout(finish));
  return cancel;
}
