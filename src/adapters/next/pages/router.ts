import { splitUrl } from '../../../query/url.js';
import { all } from '../../../runtime/callbacks.js';
import type { SourceWriteOptions } from '../../../store/source.js';
import { onDocumentNavigation } from '../../shared/patching/document-navigation.js';
import type { Verdicts } from '../../shared/sync/guarded-entry.js';
import { intercept } from '../../shared/patching/intercept.js';
import { samePath } from '../../shared/page/path.js';
import { isLinkClick, type Router, type RouterEvents } from '../../shared/sync/router.js';
import type { KeepPending } from '../../shared/sync/keep-pending.js';
import { noteMissing } from '../../shared/set-up-problems.js';
import { targetOf } from './entry.js';
import { liveRouter, splitPathname } from './next-router.js';
import type { ChangeOptions, PagesRouter, RouterOf } from './next-router.js';

type ChangeArguments = Parameters<NonNullable<PagesRouter['change']>>;

/**
 * The router takes its own URL with a hash for a move to that fragment, and loads nothing. An empty
 * entry makes it another URL, which the browser is not left with.
 */
function forLoading({ asPath }: PagesRouter, as: string): string {
  const [path, search, hash] = splitUrl(as);
  return hash && as === asPath ? `${path}${search || '?'}&${hash}` : as;
}

export interface PagesDriver extends Router {
  /** Whether a navigation of ours is under way. */
  isFollowing(): boolean;
}

/** What the provider gives its router. */
export interface PagesContext {
  routerOf: RouterOf;
  /** The query of the router that `useRouter` last gave, which apps build their URLs from. */
  renderedSearch(): string;
  keepPending: KeepPending;
}

/**
 * An app refuses Back by throwing from a listener of one of these events. A listener that is added
 * now comes after the app's, and so is called only if none has thrown.
 */
function awaitVerdict({ events }: PagesRouter, verdicts: Verdicts): () => void {
  const types = ['routeChangeStart', 'hashChangeStart'];
  verdicts.postpone();
  for (const type of types) events.on(type, verdicts.accept);
  return () => types.forEach((type) => events.off(type, verdicts.accept));
}

export function pagesRouter(context: PagesContext, verdicts: Verdicts): PagesDriver {
  const { routerOf, keepPending } = context;
  // The options of our own navigations, which the router passes on to their redirects.
  const ownOptions = new WeakSet<ChangeOptions>();
  // The app's latest navigation, until it ends. Each navigation cancels the one before.
  let work: { isLoad: boolean; from: string | undefined; linkedSearch?: string } | undefined;
  // New with each load. It is random, as entries outlive a reload of the page.
  let loadId = Math.random();
  // Ends the wait for our own, while one is under way.
  let giveUp: (() => void) | undefined;
  // The router can cancel a load only some microtasks after its start. A second one would race it.
  let isStartingLoad = false;
  let onFree: (() => void) | undefined;

  function startLoad(): void {
    loadId = Math.random();
    isStartingLoad = true;
    setTimeout(() => {
      isStartingLoad = false;
      onFree?.();
    });
  }

  function follow(writeOptions: SourceWriteOptions): Promise<unknown> {
    const router = routerOf();
    const { url, as, options } = targetOf(router);
    if (!writeOptions.shallow) startLoad();
    Object.assign(options, { shallow: writeOptions.shallow, scroll: false, loadId });
    ownOptions.add(options);
    const done = new Promise((resolve, reject) => {
      function end(): void {
        if (giveUp === end) giveUp = undefined;
        resolve(true);
      }
      giveUp = end;
      router
        .replace(url, writeOptions.shallow ? as : forLoading(router, as), options)
        .catch(reject)
        .finally(end);
    });

    // The render that `done` waits for is a transition too, and could be waiting for ours.
    const loaded = new Promise<void>((resolve) => {
      function stop(): void {
        router.events.off('beforeHistoryChange', stop);
        resolve();
      }
      router.events.on('beforeHistoryChange', stop);
      done.then(stop, stop);
    });
    keepPending(writeOptions, loaded);
    return done;
  }

  // The router's events start some steps into a navigation, too late to spare a redirect.
  function watchChanges(router: PagesRouter, events: RouterEvents): (() => void) | undefined {
    return intercept(router, 'change', (call, args) => {
      const [method, , as, options] = args as ChangeArguments;
      if (ownOptions.has(options)) return call();
      const [path, search] = splitUrl(as);
      const isPop = window.event?.type === 'popstate';
      const isSamePage = samePath(splitPathname(router, path)[1], splitUrl(router.asPath)[0]);
      // Back reuses the `shallow` of our writes, even if it leads to another post of the same route,
      // or to an entry from before the last load.
      if (isPop && events.hasWritten()) {
        if (!isSamePage || (options.loadId ?? loadId) !== loadId) options.shallow = false;
      }
      if (!options?.shallow) loadId = Math.random();
      const isPush = method === 'pushState';
      const from = context.renderedSearch();
      events.onNavigate({ isPush, isExact: isLinkClick() || (isPush && !search), from });

      const isLoad = !options?.shallow;
      const linkedSearch = isLoad && isSamePage && !isPop ? search : undefined;
      const token = { isLoad, from: isPop ? undefined : document.URL, linkedSearch };
      work = token;
      const stopAwaiting = isPop ? awaitVerdict(router, verdicts) : undefined;
      const done = call() as Promise<unknown>;
      if (isPop) done.then(verdicts.accept, verdicts.refuse);
      return done.finally(() => {
        stopAwaiting?.();
        if (work !== token) return;
        work = undefined;
        events.onFree();
      });
    });
  }

  return {
    isFollowing: () => !!giveUp,
    // The URL changes before the router renders, and for Back even before it loads.
    isLoading: () => !!work?.isLoad && work.from !== document.URL,
    linkedSearch: () => work?.linkedSearch,
    isBusy: () => !!work || isStartingLoad || !routerOf().isReady,
    // Any navigation would take the router off its built-in error page.
    wants: () => routerOf().route !== '/_error',
    follow: (_, writeOptions) => follow(writeOptions),
    connect(events) {
      const router = liveRouter();
      if (import.meta.env.DEV && !router) {
        noteMissing("the inner router of Next's Pages Router", 'a write may cancel a navigation');
      }
      onFree = events.onFree;
      return all(
        () => {
          onFree = undefined;
        },
        router && watchChanges(router, events),
        onDocumentNavigation(() => {
          work = undefined;
          giveUp?.();
          setTimeout(events.onFree);
        }),
      );
    },
  };
}
