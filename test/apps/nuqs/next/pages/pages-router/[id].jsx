import { NuqsAdapter } from 'nuqs/adapters/next/pages';
import { Item } from '../../item.jsx';

export const getServerSideProps = ({ query: { id, kind = '-', q = '-' } }) => ({
  props: { loaded: `${id} ${kind} ${q}` },
});

export default function Page({ loaded }) {
  return (
    <NuqsAdapter>
      <Item base="/pages-router" loaded={loaded} />
    </NuqsAdapter>
  );
}
