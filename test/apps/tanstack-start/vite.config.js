import { tanstackStart } from '@tanstack/react-start/plugin/vite';

export default {
  plugins: [tanstackStart()],
  // The shared kit would otherwise get the packages of the folder above.
  resolve: { dedupe: ['react', 'react-dom', '@tanstack/react-router', 'tracked-params'] },
  logLevel: 'error',
};
