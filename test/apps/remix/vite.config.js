import { vitePlugin as remix } from '@remix-run/dev';

export default {
  publicDir: '../kit/public',
  plugins: [remix({ basename: '/base' })],
  // The shared kit would otherwise get the packages of the folder above.
  resolve: { dedupe: ['react', 'react-dom', 'react-router', 'tracked-params'] },
};
