import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// The folder whose React and routers this build uses.
const versions = fileURLToPath(new URL(`../${process.env.VERSIONS ?? '.'}/`, import.meta.url));
const hasDomPackage = existsSync(`${versions}node_modules/react-router-dom`);
const isDevelopment = process.env.NODE_ENV === 'development';

export default {
  build: {
    outDir: `dist/${process.env.VARIANT}`,
    emptyOutDir: true,
    minify: !isDevelopment,
    // A test changes the code of this router, and no other code.
    rolldownOptions: isDevelopment
      ? {
          output: { codeSplitting: { groups: [{ name: 'tanstack-packages', test: /@tanstack/ }] } },
        }
      : {},
  },
  publicDir: '../kit/public',
  define: { 'import.meta.env.IS_OLDEST': String(process.env.VERSIONS === 'oldest') },
  logLevel: 'error',
  plugins: [
    {
      name: 'versions',
      enforce: 'pre',
      resolveId(id) {
        if (
          !/^(react(-dom|-router|-router-dom)?|@tanstack\/react-router|@react-navigation\/core)(\/|$)/.test(
            id,
          )
        )
          return;
        const name = id === 'react-router-dom' && !hasDomPackage ? 'react-router' : id;
        return this.resolve(name, `${versions}package.json`);
      },
    },
  ],
};
