import * as nuqs from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/react-router/v7';
import { useState } from 'react';
import type { Contender } from '../contender.js';
import type { Values } from '../products.js';
import { underReactRouter } from '../react-router.js';
import { schemaOf, withHistory, type Library } from '../typed.js';

// The same API, whose types are declared apart.
const library = nuqs as unknown as Library;
const schema = schemaOf(library);

export default {
  ...underReactRouter(NuqsAdapter),
  useSelect(keys, select) {
    const [own] = useState(() => Object.fromEntries(keys.map((key) => [key, schema[key]])));
    return select(library.useQueryStates(own)[0] as unknown as Values);
  },
  useSet: () => withHistory(library.useQueryStates(schema)[1]),
  rowsAsk: false,
} satisfies Contender;
