// A check for development only.
import { diagnose, onDiagnostic } from '../../diagnostics/stream.js';

// A call that has nowhere to go causes no `popstate`, and must not be taken for the cause of a later one.
const TRAVERSAL_MS = 1000;

/**
 * `history.back()` returns before the browser moves. A write in between lands on the entry that is
 * being left, and then seems to be lost.
 */
export function checkForWritesBeforeBack(): void {
  let traversal: { askedAt: number; keys: string[] } | undefined;

  for (const method of ['back', 'forward', 'go'] as const) {
    if (!history[method]) continue;
    const patched = new Proxy(history[method], {
      apply(original, _, args: []) {
        traversal = { askedAt: performance.now(), keys: [] };
        original.apply(history, args);
      },
    });
    Reflect.set(history, method, patched);
  }

  onDiagnostic((event) => {
    if (event.type === 'landed' && location.href.includes(event.search)) {
      traversal?.keys.push(...event.keys);
    }
  });

  function onPop(): void {
    const { askedAt = -Infinity, keys = [] } = traversal ?? {};
    traversal = undefined;
    if (!keys.length || performance.now() - askedAt > TRAVERSAL_MS) return;
    const cause = 'Back or Forward was under way, so it stayed on the entry that was left';
    diagnose('dropped', { keys, cause });
  }
  window.addEventListener('popstate', onPop, true);
}
