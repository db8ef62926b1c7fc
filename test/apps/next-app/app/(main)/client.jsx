'use client';

import NextLink from 'next/link';
import { useRouter as useNextRouter, useSearchParams } from 'next/navigation';
import { startTransition, useEffect } from 'react';
import { useSearchParams as useTrackedParams } from 'tracked-params/adapters/next/app';
import { Screen } from '../../../kit/screen.jsx';
import { act } from './actions.js';

const Link = ({ to, ...props }) => <NextLink href={to} prefetch={false} {...props} />;

const useTracked = () => [useTrackedParams()];

function useRouter() {
  const router = useNextRouter();
  const search = useSearchParams();
  useEffect(() => {
    // Without a transition that waits for it, so nothing tells React that it is running.
    window.app.act = (fields) => void act(fields).catch(() => {});
    window.app.submit = (fields) => startTransition(() => act(fields));
    window.app.revalidate = router.refresh;
  });
  return {
    leaveFor: (path) => router.push(`/files${path}`),
    Link,
    useTracked,
    push: router.push,
    replace: router.replace,
    refresh: router.refresh,
    get: (key) => search.get(key),
    set: (key, value) =>
      router.push(`?${new URLSearchParams({ ...Object.fromEntries(search), [key]: value })}`),
  };
}

export const Client = (props) => <Screen {...props} useRouter={useRouter} />;
