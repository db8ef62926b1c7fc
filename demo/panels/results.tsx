import { useDerived, useQueryStates } from 'tracked-params';
import { Panel } from '../panel.js';
import { schema } from '../schema.js';
import { findTeas, pageOf, sorted, TEAS_PER_PAGE } from '../search.js';

export function Results() {
  const [, set] = useQueryStates(schema);
  // It renders only when other teas are to be shown.
  const items = useDerived(
    schema,
    (values) => pageOf(sorted(findTeas(values), values.sort), values.page, TEAS_PER_PAGE).items,
  );
  return (
    <Panel title="Teas">
      <ul className="cards">
        {items.map((tea) => (
          <li key={tea.id}>
            <button onClick={() => set({ tea: tea.id }, { history: 'push' })}>
              <span className={`cup ${tea.kind}`} />
              <strong>{tea.name}</strong>
              <span className="quiet">{tea.notes}</span>
              <span>
                €{tea.price} {!tea.inStock && <em>sold out</em>}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {!items.length && <p className="quiet">No tea matches these filters.</p>}
    </Panel>
  );
}
