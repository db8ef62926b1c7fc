// The servers that the router tests run against, and what each router on them can do.

const spa = (port, env) => ({
  port,
  folder: 'spa',
  build: 'vite build',
  // Vite expects one preview of a folder. We run one for each build, each on its own port.
  serve: `vite preview --bypass-lock --host 127.0.0.1 --port ${port}`,
  env: { VARIANT: String(port), ...env },
});
const next = (port, folder, VARIANT) => ({
  port,
  folder,
  build: VARIANT === 'development' ? undefined : 'next build',
  serve: `next ${VARIANT === 'development' ? 'dev' : 'start'} -H 127.0.0.1 -p ${port}`,
  env: { VARIANT, NEXT_TELEMETRY_DISABLED: '1' },
});
const served = (port, folder, build, command) => ({
  port,
  folder,
  build,
  serve: `${command} build/server/index.js`,
  env: { PORT: String(port), HOST: '127.0.0.1' },
});

const servers = {
  spa: spa(4310),
  spaDev: spa(4311, { NODE_ENV: 'development' }),
  spa6: spa(4312, { VERSIONS: 'react-router-6' }),
  spa8: spa(4313, { VERSIONS: 'react-router-8' }),
  nextApp: next(4320, 'next-app', 'production'),
  nextAppCached: next(4321, 'next-app', 'cached'),
  nextAppDev: next(4322, 'next-app', 'development'),
  nextPages: next(4323, 'next-pages', 'production'),
  nextPagesDev: next(4324, 'next-pages', 'development'),
  framework: served(4330, 'react-router-7', 'react-router build', 'react-router-serve'),
  frameworkDev: {
    port: 4331,
    folder: 'react-router-7',
    serve: 'react-router dev --host 127.0.0.1 --port 4331',
  },
  remix: served(4332, 'remix', 'remix vite:build', 'remix-serve'),
};

const router = ['router', 'forward'];
const data = [...router, 'loaders', 'state', 'blockers'];
const web = ['url', 'no adapter'];
const nextCan = [...router, ...web, 'loaders', 'server'];

// prettier-ignore
const table = [
  ['vite', 'spa', '/plain/browser', ['url', 'forward'], 'spaDev'],
  ['hash source', 'spa', '/plain/hash#', ['url', 'forward']],
  ['memory source', 'spa', '/plain/memory#', ['forward']],
  ['next app', 'nextApp', '/base', [...nextCan, 'next app'], 'nextAppDev'],
  ['next app, cached', 'nextAppCached', '/base', [...nextCan, 'next app']],
  ['next pages', 'nextPages', '/base', [...nextCan, 'next pages'], 'nextPagesDev'],
  ['react router 7 framework', 'framework', '/base', [...data, ...web, 'server'], 'frameworkDev'],
  ['react router 7 declarative', 'spa', '/react-router/declarative-Browser', [...router, ...web, 'state']],
  ['react router 7 hash', 'spa', '/react-router/declarative-Hash#', [...router, 'url', 'state']],
  ['react router 7 memory', 'spa', '/react-router/declarative-Memory#', [...router, 'state']],
  ['react router 7 data memory', 'spa', '/react-router/data-Memory#', data],
  ['react router 6 data', 'spa6', '/react-router/data-Browser', [...data, ...web]],
  ['react router 6 declarative', 'spa6', '/react-router/declarative-Browser', [...router, ...web, 'state']],
  ['react router 8 data', 'spa8', '/react-router/data-Browser', [...data, ...web]],
  ['react router 8 declarative', 'spa8', '/react-router/declarative-Browser', [...router, ...web, 'state']],
  ['remix 2', 'remix', '/base', [...data, ...web, 'server']],
  ['tanstack', 'spa', '/tanstack/browser', [...data, ...web], 'spaDev'],
  ['tanstack memory', 'spa', '/tanstack/memory#', data],
  ['react navigation', 'spa', '/react-navigation/stack#', ['router'], 'spaDev'],
];

const target = (name, server, base, can, isDev) => ({
  name,
  server: servers[server],
  root: `http://127.0.0.1:${servers[server].port}${base}`,
  can,
  isDev,
});

/** The apps to test: all, or those whose name matches the APPS setting. */
export const apps = table
  .flatMap(([name, server, base, can, devServer]) => [
    target(name, server, base, can, false),
    ...(devServer ? [target(`${name}, development`, devServer, base, can, true)] : []),
  ])
  .filter(({ name }) => new RegExp(process.env.APPS ?? '').test(name));

export const neededServers = [...new Set(apps.map(({ server }) => server))];

/** A test names those that it needs in its title, in brackets. */
export const features = [...new Set(table.flatMap(([, , , can]) => can))];
