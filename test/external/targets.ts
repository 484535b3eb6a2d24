/** Runs exported code in the programs that it is meant for, and reads the values back. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { programPath } from './programs.js';

/** A script, the name to read from it, and values for its symbols in the order of the parameters. */
export interface Probe {
  code: string;
  name: string;
  at?: Record<string, string>;
}

/** For each probe the entries row by row, each as a real and an imaginary part. */
export type Run = (probes: Probe[]) => string[][][];

const python = (): string => programPath('python3', 'python3', ['/usr/bin']);

/** Each probe's script is a file of its own. The driver prints a line for each entry, and "end" after each probe. */
export function runner(program: () => string[], extension: string, driver: (probes: Probe[]) => string): Run {
  return (probes) => {
    const cwd = mkdtempSync(join(tmpdir(), 'opmat-'));
    try {
      for (const [k, { code }] of probes.entries()) writeFileSync(join(cwd, `probe${k}.${extension}`), `${code}\n`);
      writeFileSync(join(cwd, `driver.${extension}`), driver(probes));
      const [command, ...args] = program();
      const env = { ...process.env, PYTHON: python() };
      const { stdout, stderr } = spawnSync(command, [...args, `driver.${extension}`], {
        cwd,
        env,
        input: '',
        encoding: 'utf8',
        maxBuffer: 1e8,
      });
      const blocks = stdout.split(/^end\n/m).slice(0, -1);
      if (blocks.length !== probes.length || /\*\*\*/.test(stderr))
        throw new Error(`${stderr}\n${probes[blocks.length]?.code}`);
      return blocks.map((block) =>
        [...block.matchAll(/^= (.*)\|(.*)$/gm)].map(([, ...parts]) => parts.map((part) => part.replaceAll(' ', ''))),
      );
    } finally {
      rmSync(cwd, { recursive: true });
    }
  };
}

export const applied = ({ name, at }: Probe, number = (text: string) => text): string =>
  at ? `${name}(${Object.values(at).map(number).join(', ')})` : name;

const inPython = (prelude: string, value: (probe: Probe) => string): Run =>
  runner(
    () => [python()],
    'py',
    (probes) =>
      [
        'import runpy, numpy as np, sympy as sp\nfrom mpmath import mp\nfrom fractions import Fraction',
        prelude,
        ...probes.map(
          (probe, k) =>
            `mp.dps = 15\nown = runpy.run_path('probe${k}.py')\nfor z in flat(${value({ ...probe, name: `own['${probe.name}']` })}): print('= %s|%s' % parts(z))\nprint('end')`,
        ),
      ].join('\n'),
  );

const octave = () => [programPath('octave-cli', 'octave'), '--quiet', '--no-init-file'];

export const RUN = {
  numpy: inPython('flat = np.ravel\nparts = lambda z: (complex(z).real, complex(z).imag)', (probe) => applied(probe)),
  numpyObjects: inPython('flat = np.ravel\nparts = lambda z: (z, 0)', (probe) =>
    applied(probe, (text) => `Fraction('${text}')`),
  ),
  mpmath: inPython(
    'flat = lambda v: v if isinstance(v, mp.matrix) else [v]\nparts = lambda z: (mp.re(z), mp.im(z))',
    (probe) => applied(probe, (text) => `Fraction('${text}')`),
  ),
  sympy: inPython(
    `flat = lambda v: v if isinstance(v, sp.Matrix) else [v]
parts = lambda z: (z, 0) if z.is_Float or z is sp.nan else sp.N(z, 60, maxn=500).as_real_imag()`,
    ({ name, at = {} }) =>
      `${name}.subs({${Object.entries(at).map(([symbol, text]) => `own['${symbol}']: sp.Rational('${text}')`)}})`,
  ),
  octave: runner(octave, 'm', (probes) =>
    probes
      .map(
        (probe, k) =>
          `clear; probe${k}; z__ = (${applied(probe)}).'; printf('= %.17g|%.17g\\n', [real(z__(:)), imag(z__(:))].'); disp('end');`,
      )
      .join('\n'),
  ),
  octaveSymbols: runner(octave, 'm', (probes) =>
    probes
      .map(({ name, at }, k) => {
        const value = at
          ? `subs(${name}, {${Object.keys(at)}}, {${Object.values(at).map((text) => `sym('${text}')`)}})`
          : name;
        const print = `'z, = _ins; return "".join("= %s|%s" % N(w, 60, maxn=500).as_real_imag() + chr(10) for w in Matrix([z]))'`;
        return `clear -v; probe${k}; printf('%s', pycall_sympy__(${print}, ${value})); disp('end');`;
      })
      .join('\n'),
  ),
  pari: runner(
    () => [programPath('gp', 'pari-gp'), '-q', '-f'],
    'gp',
    (probes) =>
      [
        'flat_(v) = if(type(v) == "t_MAT", concat(Vec(v~)), if(type(v) == "t_COL", v, [v]));',
        ...probes.map(
          (probe, k) =>
            `default(realprecision, 19);\n\\r probe${k}.gp\nforeach(flat_(${applied(probe)}), z_, print("= ", real(z_)*1., "|", imag(z_)*1.)); print("end"); kill(${probe.name});`,
        ),
      ].join('\n'),
  ),
};
