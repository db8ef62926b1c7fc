import { useSearchParams } from 'react-router';
import type { Contender } from '../contender.js';
import type { Values } from '../products.js';
import { underReactRouter } from '../react-router.js';

const valuesOf = (params: URLSearchParams): Values => ({
  q: params.get('q') ?? '',
  kind: params.getAll('kind'),
  origin: params.getAll('origin'),
  sort: (params.get('sort') ?? 'name') as Values['sort'],
  page: Number(params.get('page') ?? 1),
  ticked: params.getAll('ticked').map(Number),
  row: Number(params.get('row')),
});

export default {
  ...underReactRouter(),
  useSelect: (_, select) => select(valuesOf(useSearchParams()[0])),
  useSet() {
    const [, setParams] = useSearchParams();
    return (values, history) =>
      setParams(
        (params) => {
          for (const [key, value] of Object.entries(values)) {
            params.delete(key);
            for (const item of [value].flat()) params.append(key, String(item));
          }
          return params;
        },
        { replace: history !== 'push', preventScrollReset: true },
      );
  },
  rowsAsk: false,
} satisfies Contender;
