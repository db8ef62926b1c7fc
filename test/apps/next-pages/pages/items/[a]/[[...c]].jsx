import { load } from '../../../../kit/load.js';
import { Screen } from '../../../../kit/screen.jsx';
import { useRouter } from '../../../client.jsx';

export async function getServerSideProps({ query }) {
  return { props: { loaded: await load({ q: query.a }) } };
}

export default function Item({ loaded }) {
  return <Screen page="items" loaded={loaded} useRouter={useRouter} />;
}
Item.dynamicSegments = true;
