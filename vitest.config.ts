import { defineConfig } from 'vitest/config';

const shared = { globalSetup: 'test/support/assembly.ts', testTimeout: 300_000, hookTimeout: 120_000 };

// The node tests share their workers, so the SDK and the local services are loaded and compiled once for each.
export default defineConfig({
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,versioned}/**'],
          isolate: false,
          ...shared,
        },
      },
      { test: { name: 'browser', include: ['test/browser/*.test.ts'], ...shared } },
      { test: { name: 'versioned', include: ['test/versioned/*.test.ts'], ...shared } },
    ],
  },
});
