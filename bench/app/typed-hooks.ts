import { forEveryKey, keys, readThree } from './keys.js';
import type * as ours from 'tracked-params';
import type { UseRead, Write } from './bench.js';

type Library = Pick<
  typeof ours,
  'parseAsArrayOf' | 'parseAsInteger' | 'parseAsString' | 'useQueryState' | 'useQueryStates'
>;

type TypedHooks = Record<'useValue' | 'useNarrow' | 'useInline', UseRead> &
  Record<'useWrite' | 'useWriteOnly', () => Write>;

/** The hooks of a contender with the API of nuqs. */
export function typedHooks(library: Library): TypedHooks {
  const { parseAsArrayOf, parseAsInteger, parseAsString, useQueryState, useQueryStates } = library;
  const schemaOfThree = () => ({
    k0: parseAsString.withDefault(''),
    k1: parseAsArrayOf(parseAsString).withDefault([]),
    page: parseAsInteger.withDefault(1),
  });
  const wide = forEveryKey(parseAsString);
  const narrow = Object.fromEntries(keys.map((key) => [key, { [key]: parseAsString }]));
  return {
    useValue: (key) => useQueryState(key, parseAsString)[0],
    useNarrow: (key) => useQueryStates(narrow[key]!)[0][key],
    useInline: () => readThree(useQueryStates(schemaOfThree())[0]),
    // For a library whose `useQueryStates` subscribes to nothing until a value is read.
    useWriteOnly() {
      const [, set] = useQueryStates(wide);
      return (key, value) => set({ [key]: value });
    },
    useWrite() {
      const [, set] = useQueryState('k0');
      return (_, value) => set(value);
    },
  };
}
