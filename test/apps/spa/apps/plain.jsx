// No router library: the root provider on each of our own sources.
import { useSyncExternalStore } from 'react';
import { hashSource, memorySource, QueryProvider } from 'tracked-params';
import { Header, Screen } from '../../kit/screen.jsx';

const listeners = new Set();
const announce = () => listeners.forEach((listener) => listener());

function subscribe(listener) {
  listeners.add(listener);
  addEventListener('popstate', announce);
  return () => listeners.delete(listener);
}

function onHistory(prefix, url) {
  const go = (method) => (to) => (history[method](null, '', prefix + to), announce());
  return { url, push: go('pushState'), replace: go('replaceState') };
}

function inMemory(start) {
  const split = (url) => [url.split('?')[0], url.replace(/^[^?]*/, '')];
  const source = memorySource(split(start)[1]);
  const paths = [split(start)[0]];
  let index = 0;
  function push(to) {
    paths.splice(++index, Infinity, split(to)[0]);
    source.push(split(to)[1]);
    announce();
  }
  return {
    source: {
      ...source,
      write(search, options) {
        if (options.history === 'push') paths.splice(index + 1, Infinity, paths[index++]);
        source.write(search, options);
      },
    },
    url: () => paths[index] + source.read(),
    push,
    replace(to) {
      // A memory source has no paths, so another page is always another entry.
      if (split(to)[0] === paths[index]) source.replace(split(to)[1]);
      else push(to);
    },
    go(delta) {
      index += delta;
      source.go(delta);
      announce();
    },
  };
}

export function createApp({ mode, base, start }) {
  const router = {
    browser: () => onHistory(base, () => location.pathname.slice(base.length)),
    hash: () => ({ ...onHistory('#', () => location.hash.slice(1)), source: hashSource() }),
    memory: () => inMemory(start),
  }[mode]();
  const useRouter = () => router;

  function Routes() {
    const page = useSyncExternalStore(subscribe, () => /\w+/.exec(router.url())[0]);
    return <Screen key={page} page={page} useRouter={useRouter} />;
  }
  const app = [<Header key="header" />, <Routes key="routes" />];
  return router.source ? <QueryProvider source={router.source}>{app}</QueryProvider> : app;
}
