import { useDerived } from 'tracked-params';
import { PageLinks } from '../controls.js';
import { Panel } from '../panel.js';
import { schema } from '../schema.js';
import { findTeas, pageOf, TEAS_PER_PAGE } from '../search.js';

export function Pager() {
  // A new filter renders it only if the number of pages changes.
  const { page, pages } = useDerived(schema, (values) => {
    const { page, pages } = pageOf(findTeas(values), values.page, TEAS_PER_PAGE);
    return { page, pages };
  });
  return (
    <Panel title="Pages">
      <PageLinks page={page} pages={pages} schema={schema} />
    </Panel>
  );
}
