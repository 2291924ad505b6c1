import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Node and Mercurius load this build of graphql. With the other, a schema would be foreign to Mercurius.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/globalSetup.ts',
    setupFiles: 'test/support/seed.ts',
    maxWorkers: 2,
    maxConcurrency: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
