import { useRemembered, useSettled } from 'tracked-params';
import { filters, schema } from '../schema.js';
import { findTeas } from '../search.js';

// Any link with a query shows what its sender saw, even if it has only a page or a tea.
const storage = {
  getItem: (name: string) => (location.search ? null : localStorage.getItem(name)),
  setItem: (name: string, text: string) => localStorage.setItem(name, text),
};

/** It follows with the URL, and tells a screen reader that it is busy until then. */
export function Count() {
  useRemembered(filters, { name: 'tea-filters', storage });
  const [values, isPending] = useSettled(schema);
  return (
    <p role="status" aria-busy={isPending} className="quiet">
      Teas found: {findTeas(values).length}
    </p>
  );
}
