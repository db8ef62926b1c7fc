import { createEvents } from '../../sources/events.js';
import { historySource, type Place } from '../../sources/history.js';
import type { SourceWriteOptions } from '../../store/source.js';
import { muteHashScroll } from './hash-scroll.js';
import { all, type RouterSource } from './router-source.js';

/** A router on the browser's history that must be told of our writes. */
export interface Follower {
  /** Brings the router to the current URL, with a replace. Resolves when it has got there. */
  follow(options: SourceWriteOptions): Promise<unknown>;
  /** Whether someone else's navigation is under way, which ours would cancel. */
  isBusy(): boolean;
  /** Whether one may be. A shallow write then changes the URL, and tells the router later. */
  mayBeBusy?(): boolean;
  connect?(): () => void;
}

const POLL_MS = 50;
// Routers scroll a little after their navigation has resolved, once they have rendered.
const HASH_SCROLL_MS = 500;

/**
 * Writes the URL itself, at once and byte for byte, and then has the router follow. So no write
 * is lost to a slow or cancelled navigation, and `location` is never behind.
 */
export function urlFirstSource(place: Place, router: Follower): RouterSource {
  const url = historySource(place);
  const { subscribe, emit } = createEvents();
  // The options of the last write, until the router has caught up with it.
  let owed: SourceWriteOptions | undefined;
  // The query that the router is following. Meanwhile an older one may still echo in the URL.
  let following: string | undefined;
  let isWriting = false;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let unmuteTimer: ReturnType<typeof setTimeout> | undefined;
  let unmute: (() => void) | undefined;

  function tellRouter(options: SourceWriteOptions): void {
    clearTimeout(retry);
    if (router.isBusy() || (options.shallow && router.mayBeBusy?.())) {
      following = undefined;
      retry = setTimeout(tellRouter, POLL_MS, options);
      return;
    }
    following = url.read();
    clearTimeout(unmuteTimer);
    unmute = muteHashScroll();

    function finish(): void {
      if (owed !== options) return;
      owed = following = undefined;
      unmuteTimer = setTimeout(() => unmute?.(), HASH_SCROLL_MS);
      emit('change');
    }
    // A router reports its own errors, and the URL is written either way.
    router.follow(options).then(finish, finish);
  }

  function forget(): void {
    owed = following = undefined;
    clearTimeout(retry);
    unmute?.();
  }

  return {
    path: place.path,
    read: () => following ?? url.read(),
    delay: () => (router.isBusy() ? POLL_MS : url.delay!()),
    subscribe,
    write(search, options) {
      if (place.href(search) !== document.URL) {
        isWriting = true;
        try {
          url.write(search, { ...options, scroll: false, leaving: true });
        } finally {
          isWriting = false;
        }
      }
      if (options.leaving) return forget();
      // This navigation cancels the one before, so it must also load what that one was loading.
      owed = {
        ...options,
        shallow: options.shallow && owed?.shallow !== false,
        transitions: [...new Set([...options.transitions, ...(owed?.transitions ?? [])])],
      };
      tellRouter(owed);
      // Last, so that the router has noted the old position for Back.
      if (options.scroll) window.scrollTo(0, 0);
    },
    connect: () =>
      all(
        url.subscribe((event) => {
          if (isWriting) return;
          if (event === 'discard') forget();
          if (event === 'flush') unmute?.();
          emit(event);
        }),
        router.connect?.(),
        forget,
      ),
  };
}
