import { useQueryStates } from 'tracked-params';
import { PageButtons, SortSelect } from '../controls.js';
import { Panel } from '../panel.js';
import { teaware } from '../products.js';
import { listing } from '../schema.js';
import { pageOf, sorted } from '../search.js';

/** The same `sort` and `page` as the teas have, kept apart by a prefix. */
export function Teaware() {
  const [values, set] = useQueryStates(listing, { prefix: 'ware.' });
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
      <PageButtons page={page} pages={pages} onChange={(page) => set({ page })} />
    </Panel>
  );
}
