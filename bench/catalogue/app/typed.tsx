// What the contenders with the API of nuqs share.
import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import type * as ours from 'tracked-params';
import type { Contender, SetValues } from './contender.js';
import { columns, defaults, type Values } from './products.js';
import { underReactRouter } from './react-router.js';

export type Library = typeof ours;

export const schemaOf = (library: Library) => ({
  q: library.parseAsString.withDefault(defaults.q),
  kind: library.parseAsArrayOf(library.parseAsString).withDefault(defaults.kind),
  origin: library.parseAsArrayOf(library.parseAsString).withDefault(defaults.origin),
  sort: library.parseAsStringLiteral(columns).withDefault(defaults.sort),
  page: library.parseAsInteger.withDefault(defaults.page),
  ticked: library.parseAsArrayOf(library.parseAsInteger).withDefault(defaults.ticked),
  row: library.parseAsInteger.withDefault(defaults.row),
});

export const withHistory =
  (set: ours.SetValues<ReturnType<typeof schemaOf>>): SetValues =>
  (values, history) =>
    set(values, { history });

/** The usual form: one hook at the top reads every key, and all below it render. */
export function oneHook(
  library: Library,
  Adapter: ComponentType<{ children: ReactNode }>,
): Contender {
  const schema = schemaOf(library);
  const State = createContext<[Values, SetValues] | null>(null);

  function Top({ children }: { children: ReactNode }) {
    const [values, set] = library.useQueryStates(schema);
    return <State value={[values, withHistory(set)]}>{children}</State>;
  }

  return {
    ...underReactRouter(({ children }) => (
      <Adapter>
        <Top>{children}</Top>
      </Adapter>
    )),
    useSelect: (_, select) => select(useContext(State)![0]),
    useSet: () => useContext(State)![1],
    rowsAsk: true,
  };
}
