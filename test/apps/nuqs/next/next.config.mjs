import { fileURLToPath } from 'node:url';

export default {
  agentRules: false,
  experimental: { agentUpgrade: false },
  // From its copy, up to the folder that has the packages.
  turbopack: { root: fileURLToPath(new URL('../../../..', import.meta.url)) },
};
