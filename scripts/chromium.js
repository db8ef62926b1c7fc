import which from 'which';

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];

function findChromium(names) {
  const found = [process.env.CHROMIUM_PATH]
    .concat(names.map((name) => which.sync(name, { nothrow: true })))
    .find(Boolean);
  if (found) return found;
  throw new Error(
    'Chromium was not found. Install it (on Debian: apt-get install chromium), ' +
      'or set CHROMIUM_PATH to a Chromium or Chrome executable.',
  );
}

/** Playwright's launch options for the machine's own Chromium. */
export const launchOptions = {
  executablePath: findChromium(BROWSERS),
  // Playwright's default switches off the limit on history calls, which real users have.
  ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
  args: ['--disable-gpu', '--disable-quic', '--disable-sync'],
};

/**
 * The same for Chromium's headless shell, if the machine has it. It loads pages with less work,
 * but has no back/forward cache.
 */
export const shellLaunchOptions = {
  ...launchOptions,
  executablePath: findChromium(['chromium-headless-shell', ...BROWSERS]),
};
