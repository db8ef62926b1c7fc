// The page of the recipe for Next, on nuqs and on Next's own hooks.
import { findTeas } from '../../data.js';
import { Loading, Dimmed } from './loading-state.jsx';
import * as nuqs from './nuqs.jsx';
import * as own from './own.jsx';

export default async function Page({ params, searchParams }) {
  const { Dialog, Kind, Open, Pager, Search } = (await params).peer === 'nuqs' ? nuqs : own;
  const { q = '', kind = '', page = 1 } = await searchParams;
  const teas = await findTeas({ q, kind, page });
  return (
    <Loading>
      <Search />
      <Kind />
      <Dimmed>
        {teas.map((name) => (
          <tr key={name}>
            <td>
              <Open name={name} />
            </td>
          </tr>
        ))}
      </Dimmed>
      <Pager />
      <Dialog />
    </Loading>
  );
}
