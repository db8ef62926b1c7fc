// Runs the benchmark, whose TypeScript Node 20 cannot load by itself.
import { runnerImport } from 'vite';

// Vite's runner would choose development, for the pages that the benchmark builds too.
process.env.NODE_ENV = 'production';
await runnerImport('./bench/run.ts');
