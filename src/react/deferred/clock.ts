import React from 'react';
import { cached } from '../../runtime/cached.js';
import { addTo, soon } from '../../runtime/callbacks.js';
import { currentEvent } from '../../runtime/current-event.js';
import type { Store } from '../../store/store.js';
import { currentActScope } from '../internals.js';
import { DeferredFeed, type Ticks } from './feed.js';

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
  private isSendDue = false;

  feedsAt = cached((place: object) =>
    cached((store: Store) => new DeferredFeed(store, place, this)),
  );

  subscribe = (listener: () => void): (() => void) => addTo(this.listeners, listener);

  /** Whether a hook is waiting for a change to something that it has read. */
  hasWaitingHooks(): boolean {
    return [...this.feeds].some((feed) => feed.hasWaitingHooks());
  }

  onChange(): void {
    // React renders a transition at once if it starts during Back or Forward.
    const isInTest = import.meta.env.DEV && currentActScope();
    if (currentEvent()?.type === 'popstate' && !isInTest) setTimeout(this.send);
    else this.send();
    // The boundary's urgent render makes React put aside the one that it has begun.
    this.listeners.forEach((listener) => listener());
  }

  sendSoon(): void {
    if (this.isSendDue || this.latest === this.committed) return;
    this.isSendDue = true;
    soon(() => {
      this.isSendDue = false;
      this.onChange();
    });
  }

  onCommit(tick: number): void {
    if (tick === this.committed) return;
    this.committed = tick;
    this.feeds.forEach((feed) => feed.onCommit());
  }

  /** React commits all transitions that set one state together, and so no hook is left behind. */
  private send = (): void => {
    if (this.latest === this.committed) return;
    React.startTransition(() => this.setTick?.(this.latest));
    this.feeds.forEach((feed) => feed.wakeFollowers(React.startTransition));
    this.listeners.forEach((listener) => listener());
  };
}
