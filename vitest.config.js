import { defineConfig } from 'vitest/config';

const project = (name, test) => ({ test: { name, testTimeout: 60_000, ...test } });

/** These tests start a browser or a build tool, or take much memory, so they run one file at a time and wait longer. */
const slow = {
  fileParallelism: false,
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 30_000 } },
};

/** These run each limit to its end, under a memory cap. */
const HOSTILE = ['test/limits/*.test.js', 'test/stylesheet/limits.test.js'];

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.js',
    projects: [
      project('quick', {
        include: ['test/**/*.test.js'],
        exclude: ['test/browser/**', 'test/toolchains/**', ...HOSTILE],
        maxWorkers: '100%',
      }),
      project('limits', { ...slow, include: HOSTILE }),
      project('browser', { ...slow, include: ['test/browser/*.test.js'] }),
      project('playground', {
        ...slow,
        include: ['playground/test/*.test.js'],
        globalSetup: 'playground/test/support/serve.js',
      }),
      project('toolchains', {
        ...slow,
        include: ['test/toolchains/*.test.js'],
        globalSetup: 'test/toolchains/support/pack.js',
      }),
    ],
  },
});
