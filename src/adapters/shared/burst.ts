// Longer than the gap between two letters of a word, on a phone too.
const REST_MS = 400;
// However long someone types, the router is never further behind than this.
const LONGEST_MS = 1000;

/** Someone typing, or dragging a slider. It starts with their second edit. */
export interface Burst {
  isUnderWay(): boolean;
  end(): void;
  /** Watches the user's input, until the returned function is called. */
  watch(): () => void;
}

export function createBurst(onEnd: () => void): Burst {
  let untilRest: ReturnType<typeof setTimeout> | undefined;
  let untilLongest: ReturnType<typeof setTimeout> | undefined;

  /** The next edit starts a burst again, if it comes soon enough. */
  function interrupt(): void {
    if (untilLongest === undefined) return;
    clearTimeout(untilLongest);
    untilLongest = undefined;
    onEnd();
  }

  function end(): void {
    clearTimeout(untilRest);
    untilRest = undefined;
    interrupt();
  }

  // A script's events are left out, so that an app's tests find the router current after each.
  function onInput({ isTrusted }: Event): void {
    if (!isTrusted) return;
    if (untilRest !== undefined) untilLongest ??= setTimeout(interrupt, LONGEST_MS);
    clearTimeout(untilRest);
    untilRest = setTimeout(end, REST_MS);
  }

  function onKeyDown(event: Event): void {
    if ((event as KeyboardEvent).key === 'Enter') end();
  }

  function onPointerMove(event: Event): void {
    const isDragging = (event as PointerEvent).buttons > 0;
    if (!isDragging) end();
  }

  // All but the first come before a link or a form is used, which may be built from the query.
  const listeners = Object.entries({
    input: onInput,
    keydown: onKeyDown,
    pointermove: onPointerMove,
    pointerdown: end,
    focusout: end,
  });

  return {
    isUnderWay: () => untilLongest !== undefined,
    end,
    watch() {
      for (const [type, listener] of listeners) globalThis.addEventListener?.(type, listener, true);
      return () => {
        for (const [type, listener] of listeners) {
          globalThis.removeEventListener?.(type, listener, true);
        }
        clearTimeout(untilRest);
        clearTimeout(untilLongest);
        untilRest = undefined;
        untilLongest = undefined;
      };
    },
  };
}
