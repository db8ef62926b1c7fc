import type { DataRouter, RouterState, To } from 'react-router';
import { all, soon } from '../../runtime/callbacks.js';
import { PLAIN_WRITE } from '../../store/options.js';
import type { SourceWriteOptions } from '../../store/source.js';
import { onDocumentNavigation } from '../shared/document-navigation.js';
import { intercept } from '../shared/intercept.js';
import { isLinkClick, type Navigation, type Router } from '../shared/router.js';
import { keepPending, type Transitions } from '../shared/transitions.js';
import { openBlocker } from './blockers.js';
import { isHere, navigate } from './navigate.js';
import { subscribeSecond } from './subscribe.js';

type NavigateOptions =
  (Partial<Navigation> & { replace?: boolean; formData?: unknown; body?: unknown }) | undefined;

const isSubmission = (options: NavigateOptions): boolean =>
  !!options?.formData || options?.body !== undefined;

// A form posts to the location that the router knows.
const SUBMISSION: Navigation = { isPush: false, isExact: false };

function describe(to: To | null, options: NavigateOptions): Navigation {
  if (isSubmission(options)) return SUBMISSION;
  const isPush = !options?.replace;
  const hasPath = typeof to === 'string' ? /^[^?#]/.test(to) : !!to?.pathname;
  return { isPush, isExact: options?.isExact || isLinkClick() || (isPush && hasPath) };
}

/** The navigation and fetchers that are under way. A navigation of ours drops their redirects. */
const workOf = ({ navigation, fetchers }: RouterState): object[] =>
  [navigation, ...fetchers.values()].filter(({ state }) => state !== 'idle');

/** React Router in data or framework mode, or Remix. */
export function dataRouter(
  router: DataRouter,
  isInMemory: boolean,
  transitions: Transitions,
): Router {
  // Calls by others, which the router's state shows only after it has awaited its context.
  const calls = new Set<unknown>();
  // Work that the router has handed over to the browser, and will never finish.
  const handedOver = new WeakSet<object>();
  let own: { search: string; isLoad: boolean; done?: Promise<void> } | undefined;
  let isOwnCall = false;
  // Until then, `RouterProvider` would miss a navigation of ours.
  let isSubscribed = false;
  // The router's state when the last write was made. A later result is news that we must not clear.
  let atWrite = router.state;

  function isBusy(): boolean {
    const { state } = router;
    const { location, formMethod } = state.navigation;
    const isOurs = own && location && !formMethod && isHere(state, location, own.search);
    return (
      !isSubscribed ||
      !state.initialized ||
      calls.size > 0 ||
      state.revalidation !== 'idle' ||
      workOf(state).some(
        (work) => !handedOver.has(work) && !(isOurs && work === state.navigation),
      ) ||
      !!openBlocker(state) ||
      (!!state.errors && state.errors !== atWrite.errors)
    );
  }

  function follow(search: string, notice: SourceWriteOptions): Promise<void> {
    const { shallow, history } = notice;
    const { actionData } = router.state;
    const news = actionData === atWrite.actionData ? undefined : actionData;
    const navigation: typeof own = { search, isLoad: !shallow };
    own = navigation;
    isOwnCall = true;
    // In memory the router's entry is the only one, and it is not written until a load has ended.
    if (isInMemory && !shallow) {
      void navigate(router, search, { replace: history === 'replace', shallow: true });
    }
    const replace = !(isInMemory && shallow && history === 'push');
    const done = navigate(router, search, { replace, shallow, actionData: news });
    isOwnCall = false;
    keepPending(transitions, notice, done);
    navigation.done = done.finally(() => {
      if (own === navigation) own = undefined;
    });
    return navigation.done;
  }

  return {
    isBusy,
    follow,
    knownSearch: () => router.state.location.search,
    onWrite() {
      atWrite = router.state;
    },
    connect({ onNavigate, onTraverse, onIdle }) {
      // Not from inside the router's own update, which it has yet to clean up after.
      const onIdleSoon = (): void => soon(onIdle);

      function track(call: () => unknown): unknown {
        const token = {};
        function end(): void {
          calls.delete(token);
          onIdle();
        }
        calls.add(token);
        let result: unknown;
        try {
          result = call();
          // The caller gets the new promise, so that an error which nobody handles is still reported.
          return result instanceof Promise ? result.finally(end) : result;
        } finally {
          if (!(result instanceof Promise)) soon(end);
        }
      }

      // `useSubmit` keeps the `navigate` of its last render, which may be from before we connected.
      let last = router.state.navigation;
      function noticeSubmission({ navigation }: RouterState): void {
        const hasStarted = navigation.state === 'submitting' && navigation !== last;
        last = navigation;
        if (!hasStarted || calls.size) return;
        onNavigate(SUBMISSION);
        own = undefined;
      }

      isSubscribed = false;
      return all(
        subscribeSecond(router, (state) => {
          isSubscribed = true;
          onIdleSoon();
          noticeSubmission(state);
        }),
        intercept(router, 'fetch', (call, [, , , options]) => {
          // A fetcher's redirect aborts no load, and the end of ours would bring the page back.
          // So a shallow navigation ends it now, and it runs again after the action.
          if (own?.isLoad && isSubmission(options as NavigateOptions)) {
            onNavigate(SUBMISSION);
            void follow(own.search, PLAIN_WRITE);
          }
          return track(call);
        }),
        intercept(router, 'revalidate', (call) => {
          // A shallow navigation of ours takes a moment, and would skip this one's loaders too.
          return own?.done && !own.isLoad ? own.done.then(call, call) : call();
        }),
        intercept(router, 'navigate', (call, [to, options]) => {
          if (isOwnCall) return call();
          if (typeof to === 'number') {
            onTraverse();
            return call();
          }
          onNavigate(describe(to as To | null, options as NavigateOptions));
          own = undefined;
          return track(call);
        }),
        onDocumentNavigation(() => {
          workOf(router.state).forEach((work) => handedOver.add(work));
          onIdleSoon();
        }),
      );
    },
  };
}
