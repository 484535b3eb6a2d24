import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// Files share their modules, so that mathjs loads once for each worker. By default one core would stay idle.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    isolate: false,
    maxWorkers: Math.min(4, availableParallelism()),
    testTimeout: 240_000,
  },
});
