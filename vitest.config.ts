import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These tests need other programs. `--mode external` runs them, and nothing else. */
const EXTERNAL = 'test/external/**/*.test.ts';

// Files share their modules, so that mathjs loads once for each worker. By default one core would stay idle.
export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'external' ? { include: [EXTERNAL] } : { include: ['test/**/*.test.ts'], exclude: [EXTERNAL] }),
    isolate: false,
    maxWorkers: Math.min(4, availableParallelism()),
    testTimeout: 240_000,
  },
}));
