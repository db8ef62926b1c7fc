// A cache of its own, which goes with each copy, and so never has an earlier tarball.
export default { cacheDir: '.vite' };
