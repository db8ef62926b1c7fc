import type { Query } from '../../query/query.js';
import type { SchemaLens } from '../../schema/reading/schema-lens.js';
import type { Answer, Lens } from '../../tracking/lens.js';

/** What one `useQuerySync` has seen of the URL since its last render. */
export interface Known {
  /** The last time that it compared the local values with the URL, which then had these texts. */
  comparison?: { texts: string };
  /**
   * True during a comparison. A change of the URL is then the hook's own write, and needs no
   * render.
   */
  isComparing?: boolean;
}

type NewsAnswer = Answer & { after: Known['comparison'] };

export const textsIn = (values: SchemaLens, query: Query): string =>
  JSON.stringify(values.names().map((name) => values.read(query, name).texts));

/** Shows one property, whatever its name, which changes when others change a key of the schema. */
export const newsLens = (values: SchemaLens, known: Known): Lens => ({
  names: () => [],
  has: () => true,
  get: (query): NewsAnswer => ({ value: textsIn(values, query), after: known.comparison }),
  holds(query, _, answer) {
    const { value, after } = answer as NewsAnswer;
    // After a comparison, a change counts from the texts that it saw, and not from those of the
    // last render.
    const texts = after === known.comparison ? value : known.comparison!.texts;
    return !!known.isComparing || textsIn(values, query) === texts;
  },
  watch: (query) => values.names().flatMap((name) => values.watch(query, name)),
});
