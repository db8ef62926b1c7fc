import NextLink from 'next/link';
import { useRouter as useNextRouter } from 'next/router';

const Link = ({ to, ...props }) => <NextLink href={to} {...props} />;

export function useRouter() {
  const router = useNextRouter();
  return {
    Link,
    push: (to) => void router.push(to),
    replace: (to) => void router.replace(to),
    mask(to, as) {
      const [path, search] = to.split('?');
      void router.push(`/[page]?page=${path.slice(1)}&${search}`, as);
    },
    refresh: () => void router.replace(router.asPath),
    leaveFor: (path) => void router.push(`/api${path}`),
    get: (key) => router.query[key],
    set: (key, value) => void router.push({ query: { ...router.query, [key]: value } }),
  };
}
