import { useQueryStates } from 'tracked-params';
import { PageButtons } from '../controls.js';
import { Panel } from '../panel.js';
import { schema } from '../schema.js';
import { findTeas, pageOf, TEAS_PER_PAGE } from '../search.js';

export function Pager() {
  const [values, set] = useQueryStates(schema);
  const { page, pages } = pageOf(findTeas(values), values.page, TEAS_PER_PAGE);
  return (
    <Panel title="Pages">
      <PageButtons page={page} pages={pages} onChange={(page) => set({ page })} />
    </Panel>
  );
}
