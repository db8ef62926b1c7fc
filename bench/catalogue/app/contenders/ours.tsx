import * as library from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import type { Contender } from '../contender.js';
import { underReactRouter } from '../react-router.js';
import { schemaOf, withHistory } from '../typed.js';

const schema = schemaOf(library);

export default {
  ...underReactRouter(QueryProvider),
  useSelect: (_, select) => library.useDerived(schema, select),
  useSet: () => withHistory(library.useQueryStates(schema)[1]),
  rowsAsk: false,
} satisfies Contender;
