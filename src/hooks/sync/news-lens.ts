import type { Query } from '../../query/query.js';
import type { SchemaLens } from '../../schema/reading/schema-lens.js';
import type { Answer, Lens } from '../../tracking/lens.js';

/** What one hook knows of the URL, beside what its last render was for. */
export interface Known {
  /** The last time that it compared the local values with the URL, which then had these texts. */
  comparison?: { texts: string };
  /** What changes meanwhile is its own write. */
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
    // Once it has compared again, the texts that it rendered for are no longer what it knows.
    const texts = after === known.comparison ? value : known.comparison!.texts;
    return !!known.isComparing || textsIn(values, query) === texts;
  },
  watch: (query) => values.names().flatMap((name) => values.watch(query, name)),
});
