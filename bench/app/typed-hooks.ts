import { forEveryKey, keys, readThree } from './keys.js';
import type * as ours from 'tracked-params';
import type { UseRead, Write } from './bench.js';

type Library = Pick<
  typeof ours,
  'parseAsArrayOf' | 'parseAsInteger' | 'parseAsString' | 'useQueryState' | 'useQueryStates'
>;

type TypedHooks = Record<
  'useValue' | 'useNarrow' | 'useWide' | 'useShared' | 'useInline',
  UseRead
> &
  Record<'useWrite' | 'useWriteOnly', () => Write>;

/** The hooks of a contender with the API of nuqs. */
export function typedHooks(library: Library): TypedHooks {
  const { parseAsArrayOf, parseAsInteger, parseAsString, useQueryState, useQueryStates } = library;
  const schemaOfThree = () => ({
    k0: parseAsString.withDefault(''),
    k1: parseAsArrayOf(parseAsString).withDefault([]),
    page: parseAsInteger.withDefault(1),
  });
  const shared = schemaOfThree();
  const wide = forEveryKey(parseAsString);
  const narrow = Object.fromEntries(keys.map((key) => [key, { [key]: parseAsString }]));
  return {
    useValue: (key) => useQueryState(key, parseAsString)[0],
    useNarrow: (key) => useQueryStates(narrow[key]!)[0][key],
    useWide: (key) => useQueryStates(wide)[0][key],
    useShared: () => readThree(useQueryStates(shared)[0]),
    useInline: () => readThree(useQueryStates(schemaOfThree())[0]),
    // For a library whose `useQueryStates` subscribes to nothing until a value is read.
    useWriteOnly() {
      const [, set] = useQueryStates(wide);
      return (key, value, isPush) =>
        set({ [key]: value }, { history: isPush ? 'push' : 'replace' });
    },
    useWrite() {
      const setters = { k0: useQueryState('k0')[1], unread: useQueryState('unread')[1] };
      return (key, value, isPush) =>
        setters[key as keyof typeof setters](value, { history: isPush ? 'push' : 'replace' });
    },
  };
}
