import { useQueryStates } from 'tracked-params';
import { Panel } from '../panel.js';
import { SortSelect } from '../controls.js';
import { schema } from '../schema.js';

export function Search() {
  const [{ q }, set] = useQueryStates(schema);
  return (
    <Panel title="Search">
      <input
        type="search"
        aria-label="Search teas"
        placeholder="Smoke, honey, orchid…"
        value={q}
        onChange={(event) => set({ q: event.target.value })}
      />
    </Panel>
  );
}

export function Sort() {
  const [{ sort }, set] = useQueryStates(schema);
  return (
    <Panel title="Sort">
      <SortSelect label="Sort teas" value={sort} onChange={(sort) => set({ sort })} />
    </Panel>
  );
}
