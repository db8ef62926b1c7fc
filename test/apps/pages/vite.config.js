import { sourceAliases } from '../../../scripts/source-aliases.js';

export default {
  // The test apps have a React and a router of their own, which the source would not find.
  resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom', 'react-router'] },
  // A sandboxed frame has no origin, and can only load the scripts with CORS.
  preview: { cors: true },
  logLevel: 'error',
};
