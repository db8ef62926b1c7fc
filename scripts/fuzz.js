// Runs the fuzz tests on one fresh seed after another, until one fails or MINUTES have passed.
import { execSync } from 'node:child_process';

// ArkType keeps every type that it has made, so each round is short, and has a new process.
const { MINUTES = 10, RUNS = 400 } = process.env;
// A server's share of memory, and far more time than a round needs. A link that stalls us passes one.
const NODE_OPTIONS = '--max-old-space-size=512';
const ROUND_MS = 300_000;

execSync('npm run build', { stdio: 'inherit' });
do {
  const SEED = Math.floor(Math.random() * 2 ** 31);
  console.log(`SEED=${SEED} RUNS=${RUNS}`);
  execSync('npx vitest run --project fuzz --reporter dot --testTimeout 0', {
    env: { ...process.env, NODE_OPTIONS, SEED, RUNS },
    stdio: 'inherit',
    timeout: ROUND_MS,
  });
} while (process.uptime() < MINUTES * 60);
