import { fileURLToPath } from 'node:url';

export default {
  basePath: '/base',
  distDir: `.next/${process.env.VARIANT}`,
  // With it, Next keeps the pages that were left mounted, but hidden.
  cacheComponents: process.env.VARIANT === 'cached',
  partialPrefetching: process.env.VARIANT === 'cached',
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
  turbopack: { root: fileURLToPath(new URL('..', import.meta.url)) },
};
