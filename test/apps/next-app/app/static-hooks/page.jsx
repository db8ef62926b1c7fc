import { Suspense } from 'react';
import { Header } from '../../../kit/screen.jsx';

export default function StaticWithHooks() {
  return (
    <Suspense fallback="Loading">
      <Header />
    </Suspense>
  );
}
