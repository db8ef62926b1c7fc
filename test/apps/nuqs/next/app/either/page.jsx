import { NuqsAdapter } from 'nuqs/adapters/next';
import { createLoader, parseAsString } from 'nuqs/server';
import { Screen } from '../../../screen.jsx';

export default async function Page({ searchParams }) {
  const { q } = await createLoader({ q: parseAsString })(searchParams);
  return (
    <NuqsAdapter>
      <Screen loaded={q} />
    </NuqsAdapter>
  );
}
