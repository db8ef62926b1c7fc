// Runs the hooks' tests on each React under test/react-versions.
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const FOLDERS = 'test/hooks/ test/react/ test/tracking/';

for (const version of readdirSync('test/react-versions')) {
  console.log(`React ${version}`);
  execSync('npm ci', { cwd: `test/react-versions/${version}`, stdio: 'inherit' });
  execSync(`npx vitest run --project unit --maxWorkers 100% ${FOLDERS}`, {
    env: { ...process.env, REACT_VERSION: version },
    stdio: 'inherit',
  });
}
