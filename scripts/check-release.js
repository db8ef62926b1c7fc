// Checks a release: every check on a clean copy of the last commit, and then a dry run of publishing.
import { execSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { newFolder } from './new-folder.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (execSync('git status --porcelain', { encoding: 'utf8' })) {
  stop('Commit your changes first: a release is checked as it is committed.');
}
if (!readFileSync('docs/upgrading.md', 'utf8').includes(`\n## ${version}\n`)) {
  stop(`Give docs/upgrading.md a section for ${version} first.`);
}

const cwd = newFolder();
try {
  execSync(`git clone --quiet . "${cwd}"`, { stdio: 'inherit' });
  for (const command of ['MATRIX=1 bash .ci/run', 'npm publish --dry-run']) {
    execSync(command, { cwd, stdio: 'inherit' });
  }
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
console.log(`Version ${version} is ready. Nothing has been published.`);
