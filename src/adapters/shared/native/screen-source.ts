import { diagnose } from '../../../diagnostics/stream.js';
import { changesOf, searchOf } from '../../../query/query.js';
import { createEvents, type SourceEvents } from '../../../sources/events.js';
import type { QuerySource } from '../../../store/source.js';
import { queuedParams } from './queued-params.js';

type Params = object | undefined;

interface Route {
  key: string;
  params?: Params;
  /** The state of a navigator inside the screen, once that navigator has moved. */
  state?: object;
}

/** A screen's `navigation`, in React Navigation or in Expo Router's copy of it. */
export interface ScreenNavigation {
  getState(): { routes: readonly Route[] };
  setParams(params: object): void;
  addListener(type: 'blur' | 'beforeRemove', listener: () => void): () => void;
}

const isText = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** Params as a query. Those with no text form, such as objects, are left out, and left alone. */
const toQuery = (params: Params = {}): string =>
  searchOf(
    Object.entries(params).flatMap(([key, value]: [string, unknown]) => {
      const values = [value].flat();
      return values.every(isText) ? [[key, values.map(String)] as const] : [];
    }),
  );

/**
 * Clears the params that told a navigator inside the screen where to go. That navigator would obey them again
 * each time that any param is set.
 */
function spentParams({ params = {}, state }: Route): object {
  const { screen, state: given } = params as { screen?: unknown; state?: { routes?: unknown } };
  if (!state) return {};
  if (given?.routes) return { state: undefined };
  return typeof screen === 'string' ? { screen: undefined, params: undefined } : {};
}

interface ScreenSource extends QuerySource, SourceEvents {
  /**
   * Writes are held until this finds the screen in its navigator. A preloaded screen cannot set
   * params, and StrictMode makes a new navigator forget its actions.
   */
  start(): void;
}

/**
 * A screen's params are its query. Setting them disturbs nothing, so no router has to be told.
 *
 * @param navigation Gives the latest, as a preloaded screen gets another when it is shown.
 * @param committed Gives the route that React has committed, for a navigator that has no later one.
 */
export function screenSource(
  navigation: () => ScreenNavigation,
  key: string,
  params: Params,
  committed?: () => Route,
): ScreenSource {
  const route = (): Route | undefined =>
    navigation()
      .getState()
      .routes.find((route) => route.key === key);
  const events = createEvents();
  const queued = queuedParams(() => events.emit('change'));
  let search = toQuery(params);
  let isStarted = false;
  let held: string | undefined;

  // A screen that has left the stack stays mounted while it animates away, with its last params.
  function read(): string {
    if (held !== undefined) return held;
    const current = (committed ?? route)();
    if (current?.key === key && current.params !== params) {
      const before = search;
      params = current.params;
      search = toQuery(params);
      queued.onParams(before, search);
    }
    return queued.over(search);
  }

  function send(next: string): void {
    const changes = changesOf(queued.over(search), next);
    const current = route();
    if (current) {
      const given = [...changes].map(
        ([key, { values }]) => [key, values.length > 1 ? [...values] : values[0]] as const,
      );
      queued.add(changes);
      navigation().setParams({ ...spentParams(current), ...Object.fromEntries(given) });
    } else if (import.meta.env.DEV) {
      const keys = [...changes.keys()];
      diagnose('dropped', { keys, cause: 'the navigator has left its screen', isFault: true });
    }
  }

  return {
    ...events,
    serverSearch: search,
    read,
    write(next) {
      if (isStarted) send(next);
      else held = next;
    },
    start() {
      if (!route()) return;
      const next = held;
      held = undefined;
      isStarted = true;
      if (next !== undefined) send(next);
    },
  };
}
