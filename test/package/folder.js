import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { newFolder } from '../../scripts/new-folder.js';

/** An empty folder outside the checkout, which goes when the running test ends. */
export function folderForTest() {
  const folder = newFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
