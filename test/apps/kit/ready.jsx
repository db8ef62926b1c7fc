'use client';

import { useEffect } from 'react';
import { useQueryReady, useQueryState } from 'tracked-params';

/** Notes each value that it would fetch with. */
export function Ready() {
  const [q] = useQueryState('q', { defaultValue: 'default' });
  const isReady = useQueryReady();
  useEffect(() => void (isReady && (window.fetched ??= []).push(q)), [q, isReady]);
  return <output data-testid="ready">{`${q}|${isReady}`}</output>;
}
