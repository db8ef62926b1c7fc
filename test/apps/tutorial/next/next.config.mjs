import { fileURLToPath } from 'node:url';

export default {
  agentRules: false,
  // As in a new app.
  cacheComponents: true,
  experimental: { agentUpgrade: false },
  turbopack: { root: fileURLToPath(new URL('../../..', import.meta.url)) },
};
