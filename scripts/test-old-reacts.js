// Runs the hooks' tests on each React under test/apps/react-versions.
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const FOLDERS = ['devtools', 'hooks', 'react', 'screen', 'tracking']
  .map((folder) => `test/unit/${folder}/`)
  .join(' ');
// Each file gets a context of its own, not a process, so jsdom loads once per core.
// Such a context cannot load aria-query 5.1's dependencies, so the oldest folders override it.
// With a single worker, Vitest would give all files the same context.
const POOL = `--pool vmThreads --maxWorkers ${Math.max(2, availableParallelism())}`;

for (const version of readdirSync('test/apps/react-versions')) {
  console.log(`React ${version}`);
  execSync('npm ci', { cwd: `test/apps/react-versions/${version}`, stdio: 'inherit' });
  execSync(`npx vitest run --project unit ${POOL} ${FOLDERS}`, {
    env: { ...process.env, REACT_VERSION: version },
    stdio: 'inherit',
  });
}
