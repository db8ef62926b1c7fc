import { sourceAliases } from '../../scripts/source-aliases.js';

export default { resolve: { alias: sourceAliases }, logLevel: 'error' };
