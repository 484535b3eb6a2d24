import { defineConfig } from 'vitest/config';

// Files share their modules, so that mathjs loads once for each worker.
export default defineConfig({ test: { include: ['test/**/*.test.ts'], isolate: false, testTimeout: 240_000 } });
