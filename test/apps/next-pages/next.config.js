import { fileURLToPath } from 'node:url';

export default {
  basePath: '/base',
  distDir: `.next/${process.env.VARIANT}`,
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
  turbopack: { root: fileURLToPath(new URL('..', import.meta.url)) },
};
