import { splitEntries } from '../../../query/encoding.js';
import type { Query } from '../../../query/query.js';
import { ANY_KEY } from '../../../store/listeners.js';
import type { Lens } from '../../../tracking/lens.js';
import { paramsLens } from '../../../tracking/params-lens.js';

/** Shows each key as its texts. `names` gives every entry's text, so reading that follows the whole query. */
export interface EntriesLens extends Lens {
  /** The query as its reader sees it, which may be with defaults. */
  shown(query: Query): Query;
}

export const entriesLens: EntriesLens = {
  ...paramsLens,
  shown: (query) => query,
  names: ({ search }) => splitEntries(search),
  watch: (_, key) => [key ?? ANY_KEY],
};
