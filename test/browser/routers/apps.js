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
  // Under any other name, Next takes a middleware's rewrite for one to another site.
  serve: `next ${VARIANT === 'development' ? 'dev -H 127.0.0.1' : 'start -H localhost'} -p ${port}`,
  env: { VARIANT, NEXT_TELEMETRY_DISABLED: '1', NODE_OPTIONS: '--dns-result-order=ipv4first' },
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
  spaOldest: spa(4314, { VERSIONS: 'oldest' }),
  spaNewest: spa(4315, { VERSIONS: 'prerelease' }),
  nextAppNewest: next(4318, 'prerelease/next-app', 'production'),
  nextPagesNewest: next(4319, 'prerelease/next-pages', 'production'),
  nextApp: next(4320, 'next-app', 'production'),
  nextAppCached: next(4321, 'next-app', 'cached'),
  nextAppDev: next(4322, 'next-app', 'development'),
  nextPages: next(4323, 'next-pages', 'production'),
  nextPagesDev: next(4324, 'next-pages', 'development'),
  nextPagesI18n: next(4325, 'next-pages', 'i18n'),
  nextApp14: next(4326, 'oldest/copy/next-app', 'older'),
  nextPages14: next(4327, 'oldest/copy/next-pages', 'older'),
  nextApp15: { ...next(4328, 'next-15/copy/next-app', 'older'), canStall: true },
  start: {
    port: 4333,
    folder: 'tanstack-start',
    build: 'vite build',
    serve: 'vite preview --host 127.0.0.1 --port 4333',
  },
  expo: {
    port: 4334,
    folder: 'expo',
    build: 'expo export --platform web --clear',
    // Vite only serves the files, and answers every path with the page.
    serve: '--prefix .. vite preview --host 127.0.0.1 --port 4334',
    env: { EXPO_NO_TELEMETRY: '1', EXPO_OFFLINE: '1', CI: '1' },
  },
  framework: served(4330, 'react-router-7', 'react-router build', 'react-router-serve'),
  frameworkDev: {
    port: 4331,
    folder: 'react-router-7',
    serve: 'react-router dev --host 127.0.0.1 --port 4331',
  },
  shopNext: next(4340, 'shop/next', 'production'),
  shopRouter: served(4341, 'shop/react-router', 'react-router build', 'react-router-serve'),
  tutorialVite: {
    port: 4342,
    folder: 'tutorial/copy/vite',
    serve: 'vite --host 127.0.0.1 --port 4342',
  },
  tutorialNext: next(4343, 'tutorial/copy/next', 'production'),
  remix: served(4332, 'remix', 'remix vite:build', 'remix-serve'),
};

const router = ['router', 'forward'];
const web = ['url', 'no adapter'];
const data = [...router, 'links', 'loaders', 'revalidation', 'state', 'blockers'];
const declarative = [...router, 'links', 'state', 'react router'];
const reactRouter = [...data, 'actions', 'react router'];
const reactRouterWeb = [...reactRouter, ...web, 'documents', 'rename'];
const tanStack = [...data, 'masks', 'tanstack'];
const nextCan = [...router, ...web, 'links', 'loaders', 'server', 'documents', 'rename'];
const nextApp = [...nextCan, 'revalidation', 'actions', 'next app'];
const nextPages = [...nextCan, 'masks', 'next pages'];

const without = (can, ...lacks) => can.filter((feature) => !lacks.includes(feature));

// prettier-ignore
const table = [
  ['vite', 'spa', '/plain/browser', ['url', 'forward'], 'spaDev'],
  ['hash source', 'spa', '/plain/hash#', ['url', 'forward']],
  ['memory source', 'spa', '/plain/memory#', ['forward']],
  ['next app', 'nextApp', '/base', nextApp, 'nextAppDev'],
  ['next pages', 'nextPages', '/base', nextPages, 'nextPagesDev'],
  ['react router 7 framework', 'framework', '/base', [...reactRouterWeb, 'server', 'masks'], 'frameworkDev'],
  ['react router 7 declarative', 'spa', '/react-router/declarative-Browser', [...declarative, ...web, 'rename']],
  ['react router 7 data memory', 'spa', '/react-router/data-Memory#', [...reactRouter, 'masks', 'client loaders']],
  ['tanstack', 'spa', '/tanstack/browser', [...tanStack, ...web, 'client loaders'], 'spaDev'],
  ['react navigation', 'spa', '/react-navigation/stack#', ['router'], 'spaDev'],
];

// These run only the tests that are tagged `@smoke`, unless FULL is set.
// prettier-ignore
const smokeTable = [
  ['next app, cached', 'nextAppCached', '/base', nextApp],
  ['react router 7 hash', 'spa', '/react-router/declarative-Hash#', [...declarative, 'url']],
  ['react router 7 memory', 'spa', '/react-router/declarative-Memory#', declarative],
  ['react router 6 data', 'spa6', '/react-router/data-Browser', [...reactRouterWeb, 'client loaders']],
  ['react router 6 declarative', 'spa6', '/react-router/declarative-Browser', [...declarative, ...web, 'rename']],
  ['react router 8 data', 'spa8', '/react-router/data-Browser', [...reactRouterWeb, 'masks', 'client loaders']],
  ['react router 8 declarative', 'spa8', '/react-router/declarative-Browser', [...declarative, ...web, 'rename']],
  ['remix 2', 'remix', '/base', [...reactRouterWeb, 'server']],
  ['tanstack memory', 'spa', '/tanstack/memory#', [...tanStack, 'client loaders']],
  ['next pages, i18n', 'nextPagesI18n', '/base', [...nextPages, 'i18n']],
  ['next 14.1 app', 'nextApp14', '/base', nextApp],
  ['next 14.1 pages', 'nextPages14', '/base', nextPages],
  ['next 15 app', 'nextApp15', '/base', nextApp],
  ['react router 6.4 data', 'spaOldest', '/react-router/data-Browser', without(reactRouterWeb, 'blockers', 'documents')],
  ['react router 6.4 declarative', 'spaOldest', '/react-router/declarative-Browser', [...declarative, ...web, 'rename']],
  ['tanstack oldest', 'spaOldest', '/tanstack/browser', [...tanStack, ...web]],
  ['tanstack start', 'start', '', [...tanStack, 'url', 'server']],
  ['react navigation 6', 'spaOldest', '/react-navigation/stack#', ['router']],
];

// These cannot show the screen that the others share, and each have a spec of their own.
const ownSpecs = [
  ['expo router', 'expo', '', 'expo.spec.js'],
  ['tutorial, vite', 'tutorialVite', '', 'tutorial.spec.js'],
  ['tutorial, next', 'tutorialNext', '', 'tutorial.spec.js'],
  ['shop, next', 'shopNext', '/shop', 'shop.spec.js'],
  ['shop, next, prerendered', 'shopNext', '/prerendered', 'shop.spec.js'],
  ['shop, react router', 'shopRouter', '/shop', 'shop.spec.js'],
  ['shop, react router, prerendered', 'shopRouter', '/prerendered/', 'shop.spec.js'],
];

// For `npm run test:prereleases`, in place of all others.
// prettier-ignore
const prereleaseTable = [
  ['next app', 'nextAppNewest', '/base', nextApp],
  ['next pages', 'nextPagesNewest', '/base', nextPages],
  ['react router data', 'spaNewest', '/react-router/data-Browser', [...reactRouterWeb, 'masks', 'client loaders']],
  ['react router declarative', 'spaNewest', '/react-router/declarative-Browser', [...declarative, ...web, 'rename']],
  ['tanstack', 'spaNewest', '/tanstack/browser', [...tanStack, ...web, 'client loaders']],
  ['react navigation', 'spaNewest', '/react-navigation/stack#', ['router']],
];

const target = (name, server, base, can, isDev) => ({
  name,
  server: servers[server],
  root: `http://127.0.0.1:${servers[server].port}${base}`,
  can,
  isDev,
});

const released = table
  .flatMap(([name, server, base, can, devServer]) => [
    target(name, server, base, can, false),
    ...(devServer ? [target(`${name}, development`, devServer, base, can, true)] : []),
  ])
  .concat(smokeTable.map((row) => ({ ...target(...row), isSmoke: true })))
  .concat(
    ownSpecs.map(([name, server, base, spec]) => ({ ...target(name, server, base, []), spec })),
  );

// One current app for each router, which is what gates a change.
const CURRENT = [
  'vite',
  'next app',
  'next pages',
  'react router 7 framework',
  'tanstack',
  'react navigation',
  'expo router',
];

/** The apps to test: all, the current ones with CURRENT, or those whose name matches APPS. */
export const apps = (
  process.env.PRERELEASES ? prereleaseTable.map((row) => target(...row)) : released
)
  .filter(({ name }) => !process.env.CURRENT || CURRENT.includes(name))
  .filter(({ name }) => new RegExp(process.env.APPS ?? '').test(name));

export const neededServers = [...new Set(apps.map(({ server }) => server))];

/** A test names those that it needs in its title, in brackets. */
export const features = [...new Set([...table, ...smokeTable].flatMap(([, , , can]) => can))];
