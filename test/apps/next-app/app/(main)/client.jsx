'use client';

import NextLink from 'next/link';
import { useRouter as useNextRouter, useSearchParams } from 'next/navigation';
import { Screen } from '../../../kit/screen.jsx';

const Link = ({ to, ...props }) => <NextLink href={to} prefetch={false} {...props} />;

function useRouter() {
  const router = useNextRouter();
  const search = useSearchParams();
  return {
    Link,
    push: router.push,
    replace: router.replace,
    refresh: router.refresh,
    get: (key) => search.get(key),
    set: (key, value) => router.push(`?${new URLSearchParams([...search, [key, value]])}`),
  };
}

export const Client = (props) => <Screen {...props} useRouter={useRouter} />;
