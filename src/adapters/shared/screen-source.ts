import { changesBetween, parseQuery, searchOf } from '../../query/query.js';
import { createEvents, type SourceEvents } from '../../sources/events.js';
import type { QuerySource } from '../../store/source.js';

type Params = object | undefined;

/** A screen's `navigation`, in React Navigation or in Expo Router's copy of it. */
export interface ScreenNavigation {
  getState(): { routes: readonly { key: string; params?: Params }[] };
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

interface ScreenSource extends QuerySource, SourceEvents {
  /** Until this is called, writes are held: StrictMode makes a new navigator forget its actions. */
  start(): void;
}

/** A screen's params are its query. Setting them disturbs nothing, so no router has to be told. */
export function screenSource(
  navigation: ScreenNavigation,
  key: string,
  params: Params,
): ScreenSource {
  const route = (): { params?: Params } | undefined =>
    navigation.getState().routes.find((route) => route.key === key);
  let search = toQuery(params);
  let isStarted = false;
  let held: string | undefined;

  // A screen that has left the stack stays mounted while it animates away, with its last params.
  function read(): string {
    if (held !== undefined) return held;
    const current = route();
    if (current && current.params !== params) {
      params = current.params;
      search = toQuery(params);
    }
    return search;
  }

  function send(next: string): void {
    const changes = [...changesBetween(parseQuery(search), parseQuery(next))].map(
      ([key, { values }]) => [key, values.length > 1 ? [...values] : values[0]] as const,
    );
    if (route()) navigation.setParams(Object.fromEntries(changes));
  }

  return {
    ...createEvents(),
    serverSearch: search,
    read,
    write(next) {
      if (isStarted) send(next);
      else held = next;
    },
    start() {
      const next = held;
      held = undefined;
      isStarted = true;
      if (next !== undefined) send(next);
    },
  };
}
