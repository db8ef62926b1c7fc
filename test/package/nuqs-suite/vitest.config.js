export default {
  test: {
    environment: 'jsdom',
    globals: true,
    testTimeout: 30_000,
    // So that the adapters and the tests share one React Router.
    server: { deps: { inline: ['nuqs'] } },
  },
};
