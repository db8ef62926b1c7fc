// Importing this logs the writes under a `NuqsAdapter`, if `localStorage.debug` has "nuqs" in it.
import { debugLog } from './nuqs/debug-log.js';

function isAskedFor(): boolean {
  // Only a browser makes writes.
  if (typeof window === 'undefined') return false;
  try {
    return !!localStorage.getItem('debug')?.includes('nuqs');
  } catch {
    // Storage is blocked, so nobody can have asked.
    return false;
  }
}

if (isAskedFor()) debugLog().isOn = true;
