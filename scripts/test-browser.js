// Runs the suites of test/browser: all of them, or the one that is named, with Playwright's arguments.
import { execSync } from 'node:child_process';

const [named, ...rest] = process.argv.slice(2);
const args = rest.map((argument) => JSON.stringify(argument)).join(' ');
const playwright = (suite) => `npx playwright test -c test/browser/${suite} ${args}`;
const prepare = (suite) => `node test/browser/${suite}/prepare.js`;

const suites = {
  e2e: [playwright('e2e')],
  engines: ['npx vitest run --project engines'],
  routers: [...(process.env.PREPARED ? [] : [prepare('routers')]), playwright('routers')],
  controls: [prepare('controls'), playwright('controls')],
  hosts: [prepare('hosts'), playwright('hosts')],
  nuqs: [prepare('nuqs'), playwright('nuqs')],
};
// What others publish today must not decide whether a change lands.
const onlyByName = { prereleases: [`node test/browser/routers/prereleases.js ${args}`] };

const commands = named ? { ...suites, ...onlyByName }[named] : Object.values(suites).flat();
if (!commands) throw new Error(`No suite "${named}". Name one of ${Object.keys(suites)}`);
for (const command of commands) {
  console.log(`-- ${Math.round(process.uptime())}s: ${command}`);
  execSync(command, { stdio: 'inherit' });
}
