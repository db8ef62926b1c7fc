import NextLink from 'next/link';
import { useRouter as useNextRouter } from 'next/router';

const Link = ({ to, ...props }) => <NextLink href={to} {...props} />;

export function useRouter() {
  const router = useNextRouter();
  return {
    Link,
    push: (to) => void router.push(to),
    replace: (to) => void router.replace(to),
    get: (key) => router.query[key],
    set: (key, value) => void router.push({ query: { ...router.query, [key]: value } }),
  };
}
