import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { launchOptions } from '../../../scripts/chromium.js';

// A closed port on loopback, as the proxy for whatever a browser would fetch by itself.
const NOWHERE = { host: '127.0.0.1', port: 9 };

const firefoxPreferences = {
  'network.proxy.type': 1,
  'network.proxy.http': NOWHERE.host,
  'network.proxy.http_port': NOWHERE.port,
  'network.proxy.ssl': NOWHERE.host,
  'network.proxy.ssl_port': NOWHERE.port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.startup.homepage_override.mstone': 'ignore',
};

/** For each engine, the command that opens a URL with a new profile. */
export const browsers = {
  Chromium: (url, profile) => [
    launchOptions.executablePath,
    ...launchOptions.args,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--headless',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    `--proxy-server=${NOWHERE.host}:${NOWHERE.port}`,
    `--user-data-dir=${profile}`,
    url,
  ],
  Firefox(url, profile) {
    const lines = Object.entries(firefoxPreferences).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(`${profile}/user.js`, lines.join('\n'));
    return ['firefox-esr', '--headless', '--no-remote', '--profile', profile, url];
  },
  WebKit(url) {
    const path = execFileSync('find', ['/usr/lib', '-maxdepth', '3', '-name', 'MiniBrowser']);
    const [miniBrowser] = String(path).split('\n');
    if (!miniBrowser) throw new Error('WebKit was not found. On Debian: install webkit2gtk-driver');
    return ['xvfb-run', '--auto-servernum', miniBrowser, url];
  },
};
