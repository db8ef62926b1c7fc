'use client';

import { useQueryState } from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import { Screen } from '../../screen.jsx';

export default function Page() {
  return <Screen provider={NuqsAdapter} useQueryState={useQueryState} />;
}
