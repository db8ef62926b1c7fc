import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build, preview } from 'vite';
import { afterAll, beforeAll, test, vi } from 'vitest';
import { newFolder } from '../../../scripts/new-folder.js';
import { browsers } from './browsers.js';

const folder = newFolder();
const config = { root: 'test/apps/pages', build: { outDir: join(folder, 'site') } };
const start = '?q=red%2Byellow+orange&s=100%&n=1e3';

beforeAll(() => {
  // Vite would build for Vitest's own setting.
  vi.stubEnv('NODE_ENV', 'production');
  return build(config);
});
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

/** Opens a page that drives itself, and resolves to its report. */
async function reportFrom(browser, path, onTestFinished) {
  let report;
  const reported = new Promise((resolve, reject) => (report = { resolve, reject }));
  const inbox = {
    name: 'inbox',
    configurePreviewServer({ middlewares }) {
      middlewares.use('/report', async (request, response) => {
        report.resolve(await json(request));
        response.end();
      });
      const progress = {};
      middlewares.use('/progress', async (request, response) => {
        response.end(JSON.stringify(Object.assign(progress, await json(request))));
      });
      // Firefox and WebKit stop React for good if they cache a page in the middle of a render, with
      // or without us. So, like a real server, this one is slower than the render that a click starts.
      for (const path of ['/elsewhere/away', '/elsewhere/posted']) {
        middlewares.use(path, (request, response, next) => setTimeout(next, 400));
      }
      middlewares.use('/leaving', ({ method, url }, response, next) => {
        if (method !== 'POST') return next();
        const location = `/elsewhere/posted${url.replace(/^[^?]*/, '')}`;
        response.writeHead(303, { location }).end();
      });
    },
  };
  const server = await preview({
    ...config,
    plugins: [inbox],
    preview: { host: '127.0.0.1', port: 0 },
  });
  const profile = mkdtempSync(join(folder, 'profile-'));
  const [command, ...args] = browser(`${server.resolvedUrls.local[0]}${path}`, profile);
  const child = spawn(command, args, {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: profile },
  });
  child.on('error', report.reject);
  child.on('exit', (code) => report.reject(new Error(`${command} exited with ${code}`)));
  onTestFinished(async () => {
    if (child.pid && child.exitCode === null) process.kill(-child.pid);
    await server.close();
  });
  return reported;
}

test.concurrent.for(Object.keys(browsers))(
  '%s reads, writes, goes Back, and survives a 30-second flood',
  async (name, { expect, onTestFinished }) => {
    const { flood, ...steps } = await reportFrom(browsers[name], `engine${start}`, onTestFinished);
    const read = [start, 'red+yellow orange|100%|1000'];
    const written = ['?q=it%27s+%C3%A9,+%F0%9F%98%80%2E&s=100%&n=2', "it's é, 😀.|100%|2"];
    expect(steps).toEqual({ problems: [], read, written, back: read, forward: written });

    const { writes, navigations, lostNavigations, last } = flood;
    console.log(`${name}: ${writes} rounds of writes, ${navigations} navigations`);
    expect(last).toEqual([`?q=${writes}&s=100%&n=${writes}`, `${writes}|100%|${writes}`]);
    expect([lostNavigations, navigations > 20, writes > 500]).toEqual([0, true, true]);
  },
);

// One at a time, as a browser that has no processor makes that render as slow as any server.
test.for(Object.keys(browsers))(
  'in %s, a page that is left while letters wait works on return, and has them',
  async (name, { expect, onTestFinished }) => {
    const results = await reportFrom(browsers[name], 'elsewhere', onTestFinished);
    expect(Object.keys(results)).toHaveLength(22);
    for (const [title, result] of Object.entries(results)) {
      expect.soft(result, title).toEqual({
        field: 'smoke',
        search: '?q=smoke',
        renders: true,
        isCached: !title.endsWith('reload'),
        ...(title.includes('form') && { posted: '?q=smoke' }),
      });
    }
  },
);
