import { fileURLToPath } from 'node:url';

const { VARIANT } = process.env;

/** What the Next apps' configurations share. Older versions do not know the newest's options. */
export const nextConfig = (options, newestOptions) => ({
  basePath: '/base',
  distDir: `.next/${VARIANT}`,
  ...options,
  ...(VARIANT === 'older'
    ? { eslint: { ignoreDuringBuilds: true }, experimental: { externalDir: true } }
    : {
        devIndicators: false,
        agentRules: false,
        experimental: { agentUpgrade: false },
        turbopack: { root: fileURLToPath(new URL('..', import.meta.url)) },
        ...newestOptions,
      }),
});
