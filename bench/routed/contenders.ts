/** One way to keep state in the URL, under one router. */
export interface Routed {
  router: string;
  name: string;
  server: 'vite' | 'next';
  /** Where its pages are, in `test/apps/bench`. */
  path: string;
  isOurs: boolean;
  /** Whether it promises that the router's own hooks get a shallow write. */
  tellsRouter: boolean;
}

const names = {
  ours: 'useQueryState',
  quiet: 'useQueryState, `notifyRouter={false}`',
  nuqs: 'nuqs',
  own: 'the router’s own',
};

const routers = [
  ['React Router', 'vite', 'react-router', ['ours', 'quiet', 'nuqs', 'own']],
  ['TanStack Router', 'vite', 'tanstack-router', ['ours', 'nuqs', 'own']],
  ['Next, App Router', 'next', 'app-router', ['ours', 'nuqs', 'own']],
  ['Next, Pages Router', 'next', 'pages-router', ['ours', 'nuqs', 'own']],
] as const;

export const routedContenders = routers.flatMap(([router, server, folder, ids]) =>
  ids.map((id): Routed => ({
    router,
    name: names[id],
    server,
    path: `${folder}/${id}`,
    isOurs: id === 'ours' || id === 'quiet',
    tellsRouter: folder !== 'react-router' || id === 'ours' || id === 'own',
  })),
);
