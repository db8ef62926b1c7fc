import React from 'react';
import { cached } from '../../runtime/cached.js';
import { addTo, soon } from '../../runtime/callbacks.js';
import { currentEvent } from '../../runtime/current-event.js';
import type { Store } from '../../store/store.js';
import { currentActScope } from '../internals.js';
import { DeferredFeed, type Ticks } from './feed.js';

// A tab that is hidden paints no frame.
const FRAME_MS = 100;

/**
 * Whether the transition should start only after the browser has painted. Finding out which hooks
 * must render runs the app's functions, which a key or a click should not wait for. And React would
 * render a transition at once if it started during Back or Forward.
 */
function isUserWaiting(): boolean {
  const event = currentEvent();
  // A test expects the result as soon as its `act` has ended.
  if (!event?.isTrusted || (import.meta.env.DEV && currentActScope())) return false;
  return event instanceof UIEvent || event.type === 'change' || event.type === 'popstate';
}

function afterPaint(run: () => void): void {
  const timer = setTimeout(run, FRAME_MS);
  globalThis.requestAnimationFrame?.(() => {
    clearTimeout(timer);
    setTimeout(run);
  });
}

/**
 * Counts the changes below one `QueryDeferred`. The boundary's state is the count that a render has
 * reached, and each store's feed knows its query at that count. So all hooks of a render agree.
 */
export class Clock implements Ticks {
  latest = 0;
  committed = 0;
  /** Sets the boundary's state. */
  setTick?: (tick: number) => void;
  readonly feeds = new Set<DeferredFeed>();
  private readonly listeners = new Set<() => void>();
  private sent = 0;
  private isSendDue = false;

  feedsAt = cached((place: object) =>
    cached((store: Store) => new DeferredFeed(store, place, this)),
  );

  subscribe = (listener: () => void): (() => void) => addTo(this.listeners, listener);

  /** Whether a hook is waiting for a change to something that it has read. */
  hasWaitingHooks(): boolean {
    return [...this.feeds].some((feed) => feed.hasWaitingHooks(this.sent !== this.latest));
  }

  onChange(): void {
    if (isUserWaiting()) this.sendSoon();
    else this.send();
    // The boundary's urgent render makes React put aside the one that it has begun.
    this.notify();
  }

  sendSoon(): void {
    if (this.isSendDue || this.latest === this.committed) return;
    this.isSendDue = true;
    (isUserWaiting() ? afterPaint : soon)(this.send);
  }

  onCommit(tick: number): void {
    if (tick === this.committed) return;
    this.committed = tick;
    this.feeds.forEach((feed) => feed.onCommit());
  }

  /** React commits all transitions that set one state together, and so no hook is left behind. */
  private send = (): void => {
    this.isSendDue = false;
    if (this.latest === this.committed) return;
    let isNeeded = this.sent !== this.latest;
    this.feeds.forEach((feed) =>
      feed.wakeFollowers((update) => {
        isNeeded = true;
        React.startTransition(update);
      }),
    );
    if (!isNeeded) return;
    this.sent = this.latest;
    React.startTransition(() => this.setTick?.(this.latest));
    this.notify();
  };

  private notify(): void {
    this.listeners.forEach((listener) => listener());
  }
}
