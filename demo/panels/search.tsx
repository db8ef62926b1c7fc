import { useQueryStates } from 'tracked-params';
import { Panel } from '../panel.js';
import { SortSelect } from '../controls.js';
import { schema } from '../schema.js';
import { asOneStep } from '../steps.js';

export function Search() {
  const [{ q }, set] = useQueryStates(schema);
  function type(field: HTMLInputElement) {
    // A space at either end changes no search, so it starts no step.
    void set({ q: field.value }, field.value.trim() === q.trim() ? {} : asOneStep(field));
  }
  return (
    <Panel title="Search">
      <input
        type="search"
        aria-label="Search teas"
        placeholder="Smoke, honey, orchid…"
        value={q}
        onChange={({ target }) => type(target)}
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
