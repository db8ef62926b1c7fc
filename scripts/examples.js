import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Saves each of a page's examples whose first line names a file, as that file. */
export function saveExamples(page, folder) {
  for (const [, code, file] of page.matchAll(/^```\w+\n(\/\/ ([\w./-]+)\n.*?)^```/gms)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
}
