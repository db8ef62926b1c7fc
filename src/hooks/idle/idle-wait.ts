'use client';

import { sameList, valuesOf } from '../../query/query.js';
import { after, afterPaint } from '../../runtime/after-paint.js';
import { atOnce, soon } from '../../runtime/callbacks.js';
import { runningEventOrEdit } from '../../runtime/edit-events.js';
import type { IdleWait, Step, Store } from '../../store/store.js';
import type { Write, Writes } from '../../store/write.js';
import { createTypist } from './typist.js';
import { createWorkMeter } from './work-meter.js';

const isIdle = ({ options }: Write): boolean => 'createWait' in (options?.limitUrlUpdates ?? {});

const pushes = ({ options }: Pick<Write, 'options'>): boolean => options?.history === 'push';

/** React Native has no events to ask. There, any write that adds no entry may be a letter. */
function isTyping(writes: Writes): boolean {
  if (!globalThis.document) return ![...writes.values()].some(pushes);
  const event = runningEventOrEdit();
  // A checkbox fires `input` too, but React has called `onChange` for its click by then.
  return event?.type === 'input' || event?.type === 'keydown';
}

export function createWait(store: Store, longestMs: number): IdleWait {
  const meter = createWorkMeter();
  let typist = createTypist();
  const keys = new Set<string>();
  const listeners = new Set<() => void>();
  // The latest setter call. More calls in the same event are merged with it, as they are without
  // the wait.
  let last = { isTyped: false, isOfThisEvent: false };
  let cancelNext: (() => void) | undefined;
  let cancelLongest: (() => void) | undefined;

  function finish(): void {
    cancelNext?.();
    cancelLongest?.();
    cancelNext = undefined;
    cancelLongest = undefined;
    keys.clear();
    listeners.forEach(soon);
    listeners.clear();
  }

  function land(): void {
    const [waiting, boundaries] = [[...keys], [...listeners]];
    listeners.clear();
    finish();
    meter.start();
    store.endWaitOf(waiting);
    // Not in a microtask, which a test's `act(() => vi.runAllTimers())` would not wait for.
    boundaries.forEach(atOnce);
  }

  function landAfter(wait: (run: () => void) => () => void): void {
    cancelNext?.();
    cancelNext = wait(land);
    cancelLongest ??= after(longestMs, land);
  }

  function onWrite(writes: Writes): void {
    // Each keystroke counts once, however many calls it makes.
    const isNewEvent = !last.isOfThisEvent;
    const call = { isTyped: isTyping(writes), isOfThisEvent: true };
    last = call;
    soon(() => {
      call.isOfThisEvent = false;
    });
    if (call.isTyped && isNewEvent) typist.onLetter();
    const restMs = call.isTyped ? typist.restBefore(meter.workMs()) : 0;
    landAfter(restMs ? (run) => after(restMs, run) : afterPaint);
    // Nothing can add to the URL once a reload has begun, so a user's letters go there at once. An
    // app's unit test, whose events are not trusted, sees them there after the paint.
    const needsPreview = restMs || (call.isTyped && runningEventOrEdit()?.isTrusted);
    if (needsPreview && globalThis.document) soon(() => store.preview([...keys]));
  }

  function onStep({ writes, keys: changed, cause }: Step): void {
    writes?.forEach((write, key) => (isIdle(write) ? keys.add(key) : keys.delete(key)));
    for (const key of keys) if (store.pending.get(key)?.dueAt === undefined) keys.delete(key);
    if (cause === 'unread') {
      meter.reset();
      typist = createTypist();
    }
    if (!keys.size) finish();
    // A write that changes nothing, as from an effect, is no sign of typing, and does not prolong
    // the wait.
    else if (writes && (changed.length || !cancelNext)) onWrite(writes);
    // Boundaries must not keep someone else's change back until typing rests.
    else if (cause === 'change' && changed.length) landAfter(afterPaint);
  }

  store.observers.add(onStep);
  return {
    beforeWrite(writes) {
      if (!keys.size || last.isOfThisEvent || (last.isTyped && isTyping(writes))) return;
      const changing = [...writes]
        .filter(([key, { values }]) => !sameList(values, valuesOf(store.peek(), key)))
        .map(([, write]) => write);
      const waiting = [...keys].map((key) => store.pending.get(key)!);
      // Merged, the two calls would make other history entries than they do without the wait.
      if (changing.length && [...changing, ...waiting].some(pushes)) land();
    },
    holds(onEnd) {
      if (keys.size) listeners.add(onEnd);
      return keys.size > 0;
    },
  };
}
