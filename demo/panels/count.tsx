import { useRemembered, useSettled } from 'tracked-params';
import { filters, schema } from '../schema.js';
import { findTeas } from '../search.js';

/** It follows with the URL, and tells a screen reader that it is busy until then. */
export function Count() {
  useRemembered(filters, { name: 'tea-filters' });
  const [values, isPending] = useSettled(schema);
  return (
    <p role="status" aria-busy={isPending} className="quiet">
      Teas found: {findTeas(values).length}
    </p>
  );
}
