import { sourceAliases, sourceDefines } from '../scripts/source-aliases.js';

export default { resolve: { alias: sourceAliases }, define: sourceDefines };
