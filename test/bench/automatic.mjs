// node test/bench/automatic.mjs: the CPU time of the whole command on the sample cases, against their stated values.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Decimal from 'decimal.js';

const CASES = [
  { name: 'riccati-half', digits: 50, limit: 2 },
  { name: 'bagley-torvik-step', digits: 50, limit: 2 },
  { name: 'irrational-order', digits: 30, limit: 15 },
  { name: 'stiff-relaxation', digits: 30, limit: 15 },
  { name: 'irrational-order', digits: 50 },
  { name: 'stiff-relaxation', digits: 50 },
  { name: 'riccati-half', digits: 100 },
];
const CPU_AT_EXIT = "data:text/javascript,process.on('exit',()=>console.error(process.cpuUsage().user/1e6))";
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

for (const { name, digits, limit = Infinity } of CASES) {
  const file = pathOf(`../cases/${name}.yaml`);
  const [, at, stated] = readFileSync(file, 'utf8').match(/At (\S+): u = (\S+)/);
  const command = [pathOf('../../dist/cli.js'), 'solve', file, '--digits', `${digits}`, '--at', at, '--format', 'json'];
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--import', CPU_AT_EXIT, ...command], {
    encoding: 'utf8',
  });
  const seconds = Number(stderr.trim().split('\n').at(-1));
  const [computed, expected] = [JSON.parse(stdout).values[0].u, stated].map((text) =>
    new Decimal(text).toSignificantDigits(Math.min(digits, 50)),
  );
  const isRight = status === 0 && computed.eq(expected);
  console.log(`${name.padEnd(20)} ${digits} digits  ${seconds.toFixed(2)} s  ${isRight ? 'right' : 'WRONG'}`);
  if (!isRight || seconds > limit) process.exitCode = 1;
}
