import { fileURLToPath } from 'node:url';

export default {
  basePath: '/base',
  distDir: `.next/${process.env.VARIANT}`,
  // With it, Next keeps the pages that were left mounted, but hidden.
  cacheComponents: process.env.VARIANT === 'cached',
  // With this, Next renders every page twice per request, which would upset the count of runs.
  partialPrefetching: false,
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
  turbopack: { root: fileURLToPath(new URL('..', import.meta.url)) },
};
