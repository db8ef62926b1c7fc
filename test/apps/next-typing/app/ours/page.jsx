'use client';

import { useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/next/app';
import { Screen } from '../../screen.jsx';

export default function Page() {
  return <Screen provider={QueryProvider} useQueryState={useQueryState} />;
}
