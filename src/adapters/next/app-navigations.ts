import { startTransition } from 'react';
import { historyWatcher } from '../../sources/history-watcher.js';
import { all, intercept } from '../routing/router-source.js';

interface AppRouter {
  push(href: string): void;
  replace(href: string, options: { scroll: boolean }): void;
  refresh(): void;
}

/** Other people's navigations on the App Router, which has no events for them. */
export interface Navigations {
  /** A call of `push`, `replace` or `refresh` has not committed yet. */
  isCalled(): boolean;
  /** A link was clicked, and the URL has not reached it. It may not have been a `<Link>`. */
  isLinked(): boolean;
  /** Our own `router.replace`, which does not count. */
  load(href: string): void;
  connect(beforePush: () => void): () => void;
}

const LINK_MS = 10_000;

export const sameQuery = (a: string, b: string): boolean =>
  String(new URLSearchParams(a)) === String(new URLSearchParams(b));

const isHere = (link: URL): boolean =>
  link.pathname === location.pathname && sameQuery(link.search, location.search);

/**
 * Call it before the app renders, as `useRouter` copies the router's methods.
 *
 * @param nextCommit Resolves when the transition that it is called in has committed.
 */
export function watchNavigations(nextCommit: () => Promise<void>): Navigations {
  const { router } = (window as unknown as { next: { router: AppRouter } }).next;
  const { replace } = router;
  let calls = 0;
  let click: { event: MouseEvent; link: URL } | undefined;
  let beforePush: (() => void) | undefined;

  for (const name of ['push', 'replace', 'refresh'] as const) {
    intercept(router, name, (call) => {
      if (!beforePush) return call();
      if (name === 'push') beforePush();
      startTransition(() => {
        call();
        calls++;
        void nextCommit().then(() => calls--);
      });
    });
  }

  function onClick(event: MouseEvent): void {
    const anchor = (event.target as Element).closest?.('a[href]');
    if (anchor instanceof HTMLAnchorElement && anchor.origin === location.origin) {
      const link = new URL(anchor.href);
      click = isHere(link) ? undefined : { event, link };
    }
  }

  return {
    isCalled: () => calls > 0,
    isLinked: () =>
      !!click?.event.defaultPrevented &&
      performance.now() - click.event.timeStamp < LINK_MS &&
      !isHere(click.link),
    load: (href) => replace(href, { scroll: false }),
    connect(listener) {
      beforePush = listener;
      let path = location.pathname;
      window.addEventListener('click', onClick, true);
      return all(
        historyWatcher().subscribe((event) => {
          const isOver =
            event === 'popstate' || path !== location.pathname || (click && isHere(click.link));
          if (isOver) click = undefined;
          path = location.pathname;
        }),
        () => window.removeEventListener('click', onClick, true),
        () => (beforePush = undefined),
      );
    },
  };
}
