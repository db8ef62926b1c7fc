import { useQueryStates } from 'tracked-params';
import { PageLinks, SortSelect } from '../controls.js';
import { Panel } from '../panel.js';
import { teaware } from '../products.js';
import { teawareSchema } from '../schema.js';
import { pageOf, sorted } from '../search.js';

export function Teaware() {
  const [values, set] = useQueryStates(teawareSchema);
  const { items, page, pages } = pageOf(sorted(teaware, values.sort), values.page, 3);
  return (
    <Panel title="Teaware">
      <SortSelect label="Sort teaware" value={values.sort} onChange={(sort) => set({ sort })} />
      <table>
        <thead>
          <tr>
            <th>Item</th>
            <th>Price</th>
          </tr>
        </thead>
        <tbody>
          {items.map(({ name, price }) => (
            <tr key={name}>
              <td>{name}</td>
              <td>€{price}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <PageLinks page={page} pages={pages} schema={teawareSchema} />
    </Panel>
  );
}
