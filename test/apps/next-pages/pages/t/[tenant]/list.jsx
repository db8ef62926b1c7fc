import { load } from '../../../../kit/load.js';
import { Screen } from '../../../../kit/screen.jsx';
import { useRouter } from '../../../client.jsx';

export async function getServerSideProps({ query }) {
  return { props: { page: query.tenant, loaded: await load(query) } };
}

export default function List(props) {
  return <Screen {...props} useRouter={useRouter} />;
}
