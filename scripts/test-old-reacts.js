// Runs the hooks' tests on each React under test/react-versions.
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

for (const version of readdirSync('test/react-versions')) {
  console.log(`React ${version}`);
  execSync('npm ci', { cwd: `test/react-versions/${version}`, stdio: 'inherit' });
  execSync('npx vitest run --project unit test/hooks/ test/react/ test/tracking/', {
    env: { ...process.env, REACT_VERSION: version },
    stdio: 'inherit',
  });
}
