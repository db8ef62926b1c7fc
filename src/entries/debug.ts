import { startDebugLog } from '../diagnostics/debug-log.js';

if (import.meta.env.DEV) startDebugLog();
