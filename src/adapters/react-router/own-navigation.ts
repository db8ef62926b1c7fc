import type { DataRouter, Location, RouterState } from 'react-router';
import type { SourceWriteOptions } from '../../store/source.js';
import { catchingController } from './abort-controller.js';
import { isHere, navigate } from './navigate.js';

/** One navigation by which a data router follows a write. */
export interface OwnNavigation {
  /** It is `'starting'` while we are inside the router's `navigate`. */
  status: 'starting' | 'running';
  readonly search: string;
  readonly options: SourceWriteOptions;
  /** Only a load has one. */
  controller?: AbortController;
  /** Settles when it has ended, or was cancelled. */
  done?: Promise<void>;
}

export const leadsTo = (own: OwnNavigation | undefined, from: RouterState, to: Location): boolean =>
  !!own && isHere(from, to, own.search);

/** A route whose loader has thrown has no data. Any navigation runs it again, whatever we ask. */
const hasFailedLoader = (state: RouterState): boolean =>
  !!state.errors &&
  state.matches.some(({ route }) => route.loader && state.loaderData[route.id] === undefined);

interface Surroundings {
  isInMemory: boolean;
  /** The action data to keep on screen. */
  actionData: RouterState['actionData'] | undefined;
}

/** Calls the router, and resolves when it has arrived or given up. */
export function start(
  own: OwnNavigation,
  router: DataRouter,
  { isInMemory, actionData }: Surroundings,
): Promise<void> {
  const { shallow, history } = own.options;
  // In memory the router's entry is the only one, and it is not written until a load has ended.
  if (isInMemory && !shallow && (history === 'push' || !hasFailedLoader(router.state))) {
    void navigate(router, own.search, { replace: history === 'replace', shallow: true });
  }
  const replace = !(isInMemory && shallow && history === 'push');
  const call = (): Promise<void> => navigate(router, own.search, { replace, shallow, actionData });
  const done = shallow
    ? call()
    : catchingController(call, (controller) => {
        own.controller = controller;
      });
  own.status = 'running';
  return done;
}
