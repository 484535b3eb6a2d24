import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `opmat web` on a free port. */
export async function startWorkbench() {
  const child = spawn(process.execPath, ['dist/cli.js', 'web', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const address = /http:\S+/.exec(String(line))?.[0];
  if (!address) throw new Error(`opmat web did not start: ${line}`);
  return { address, stop: () => child.kill() };
}
