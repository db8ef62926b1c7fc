import which from 'which';

function findChromium() {
  const found = [process.env.CHROMIUM_PATH]
    .concat(
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) =>
        which.sync(name, { nothrow: true }),
      ),
    )
    .find(Boolean);
  if (found) return found;
  throw new Error(
    'Chromium was not found. Install it (on Debian: apt-get install chromium), ' +
      'or set CHROMIUM_PATH to a Chromium or Chrome executable.',
  );
}

/** Playwright's launch options for the machine's own Chromium. */
export const launchOptions = {
  executablePath: findChromium(),
  // Playwright's default switches off the limit on history calls, which real users have.
  ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
  args: ['--disable-gpu', '--disable-quic', '--disable-sync'],
};
