import { parseAsString, useDerived } from 'tracked-params';
import type { UseRead } from '../bench.js';
import { forEveryKey } from '../keys.js';

const schema = forEveryKey(parseAsString);

export const useIsOpen: UseRead = (_, index) =>
  String(useDerived(schema, (values) => values.k0 === `v${index}`));
export { useWrite } from './useQueryStates.js';
