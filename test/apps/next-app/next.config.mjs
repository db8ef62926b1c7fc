import { nextConfig } from '../kit/next-config.js';

export default nextConfig(
  { rewrites: async () => [{ source: '/rewritten', destination: '/a?b=added' }] },
  {
    // With it, Next keeps the pages that were left mounted, but hidden.
    cacheComponents: process.env.VARIANT === 'cached',
    // With this, Next renders every page twice per request, which would upset the count of runs.
    partialPrefetching: false,
  },
);
