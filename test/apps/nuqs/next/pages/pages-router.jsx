import { NuqsAdapter } from 'nuqs/adapters/next/pages';
import { createLoader, parseAsString } from 'nuqs/server';
import { Screen } from '../../screen.jsx';

export const getServerSideProps = ({ query }) => ({
  props: createLoader({ q: parseAsString })(query),
});

export default function Page({ q }) {
  return (
    <NuqsAdapter>
      <Screen loaded={q} />
    </NuqsAdapter>
  );
}
