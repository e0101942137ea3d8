export default {
  test: {
    include: ['.generated/test/unit/**/*.test.{ts,tsx}'],
    exclude: ['**/*.react19.test.tsx'],
    environment: 'jsdom',
    setupFiles: '.generated/test/unit/support/setup.ts',
    execArgv: ['--expose-gc'],
    isolate: false,
    // One test loads a second copy of the package.
    server: { deps: { inline: ['react-deferred-ui'] } },
  },
};
