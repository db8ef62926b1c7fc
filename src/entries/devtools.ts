export { QueryDevtools, QueryDevtoolsPanel } from '../devtools/components.js';
