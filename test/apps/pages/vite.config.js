import { sourceAliases } from '../../../scripts/source-aliases.js';

// A sandboxed frame has no origin, and can only load the scripts with CORS.
export default { resolve: { alias: sourceAliases }, preview: { cors: true }, logLevel: 'error' };
