import { load, nameOf } from '../../kit/load.js';
import { Screen } from '../../kit/screen.jsx';
import { useRouter } from '../client.jsx';

export async function getServerSideProps({ query }) {
  if (query.q === 'refused') return { redirect: { destination: '/a', permanent: false } };
  return { props: { page: nameOf(query.page), loaded: await load(query) } };
}

export default function Page(props) {
  return <Screen key={props.page} {...props} useRouter={useRouter} />;
}
