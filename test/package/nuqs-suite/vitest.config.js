// Each test that needs Next mocks it, so an empty module will do. Both spellings name one module.
const emptyNext = {
  name: 'empty-next',
  enforce: 'pre',
  resolveId: (id) => (id.startsWith('next/') ? `/${id.replace(/(\.js)?$/, '.js')}` : null),
  load: (id) => (id.startsWith('/next/') ? '' : null),
};

export default {
  plugins: [emptyNext],
  test: {
    environment: 'jsdom',
    globals: true,
    testTimeout: 30_000,
    // So that the adapters and the tests share one React Router, and their mocks.
    server: { deps: { inline: ['nuqs'] } },
  },
};
