// Runs the hooks' tests on each React under test/react.
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

for (const version of readdirSync('test/react')) {
  console.log(`React ${version}`);
  execSync('npm ci', { cwd: `test/react/${version}`, stdio: 'inherit' });
  execSync('npx vitest run --project unit test/hooks', {
    env: { ...process.env, REACT_VERSION: version },
    stdio: 'inherit',
  });
}
