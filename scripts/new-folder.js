import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes a temporary folder outside the checkout. */
export const newFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'tracked-params-')));
