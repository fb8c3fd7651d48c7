import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['playground/test/*.test.js'],
    globalSetup: ['test/support/build.js', 'playground/test/support/serve.js'],
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
