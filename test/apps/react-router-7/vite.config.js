import { reactRouter } from '@react-router/dev/vite';

export default {
  publicDir: '../kit/public',
  plugins: [reactRouter()],
  // The kit and the packages are in the folder above.
  server: { fs: { allow: ['..'] } },
  // Listed, so that the development server does not find them late and reload the page.
  optimizeDeps: {
    include: ['tracked-params', 'tracked-params/devtools', 'tracked-params/adapters/react-router'],
  },
};
