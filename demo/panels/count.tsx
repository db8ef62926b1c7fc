import { useRemembered, useSettled } from 'tracked-params';
import { filters, schema } from '../schema.js';
import { findTeas } from '../search.js';

/** It waits for typing to rest, so that a screen reader does not announce it for each letter. */
export function Count() {
  useRemembered(filters, { name: 'tea-filters' });
  const [values, isPending] = useSettled(schema);
  return (
    <p role="status" aria-busy={isPending} className="quiet">
      Teas found: {findTeas(values).length}
    </p>
  );
}
