import { Suspense } from 'react';
import { Pager } from './pager.jsx';

async function Loaded({ searchParams }) {
  return <Pager loaded={(await searchParams).q} />;
}

export default function Page(props) {
  return (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}
