import { fileURLToPath } from 'node:url';

export default {
  agentRules: false,
  experimental: { agentUpgrade: false },
  rewrites: () =>
    ['/app-router', '/pages-router', '/static'].map((base) => ({
      source: `${base}-teas`,
      destination: `${base}/7?kind=tea`,
    })),
  // From its copy, up to the folder that has the packages.
  turbopack: { root: fileURLToPath(new URL('../../../..', import.meta.url)) },
};
