import { type Command, Option } from 'commander';
import { FITS } from '../bases/basis.js';
import { basisNames } from '../bases/specification.js';
import { basis } from '../derive/basis.js';
import { evaluateAny } from '../derive/evaluate.js';
import { expand, matrix } from '../derive/matrix.js';
import { DEFAULT_SIZE, type MatrixSettings } from '../derive/settings.js';
import { weights } from '../derive/weights.js';
import { operatorNames } from '../operators/matrix.js';
import { weightNames } from '../operators/weights.js';
import {
  basisLatex,
  basisText,
  expandLatex,
  expandText,
  matrixLatex,
  matrixText,
  valueLatex,
  valueText,
  weightsLatex,
  weightsText,
} from '../report/derive.js';
import { EXPORTED, emit, type Flags, optionsOf, withCommonFlags, withExamples } from './options.js';

type DeriveFlags = Flags & MatrixSettings;

const FORMATS = ['latex', ...EXPORTED];

const withBasisFlags = (command: Command): Command =>
  withCommonFlags(command, FORMATS)
    .option('--size <k>', `the number of functions (default: ${DEFAULT_SIZE})`)
    .option('--interval <a,b>', "the interval (default: 0,1, or the family's half line)")
    .addHelpText('after', () => `\nBases: ${basisNames().join(', ')}, or a .yaml file.`);

const withFitFlags = (command: Command): Command =>
  withBasisFlags(command)
    .addOption(new Option('--fit <fit>', 'how a function is written in the basis (default: projection)').choices(FITS))
    .option('--nodes <nodes>', 'for interpolation: zeros, uniform, midpoints, chebyshev, a formula in k, or a list');

const settingsOf = (flags: DeriveFlags): Parameters<typeof matrix>[2] => {
  const { size, interval, fit, nodes, variable } = flags;
  const exact = flags.decimal ? false : flags.numbers === 'exact' || flags.exact;
  return { ...optionsOf(flags), size, interval, fit, nodes, variable, exact };
};

const EXAMPLES: Record<string, string[]> = {
  basis: ['legendre --size 4', 'bernstein --size 5 --format svg'],
  matrix: [
    '"jacobi(a,b)" "rlint(nu)" --size 3 --interval 0,L',
    'legendre "caputo(1/2)" --size 8 --digits 50 --format mpmath',
  ],
  expand: ['legendre "exp(x)" --size 5', 'chebyshev "1/(1+x)" --size 12 --format svg'],
  weights: ['"l1(alpha)" --size 4', 'compact --format matlab'],
  eval: ['"caputo(t^3 + exp(t), t, 1/2)" --set t=2 --digits 50', '"rlint(t^2, t, a)" --format sympy'],
};

export function addDeriveCommands(program: Command): void {
  withBasisFlags(program.command('basis <basis>').description('list the functions of a basis')).action(
    (name: string, flags: DeriveFlags) =>
      emit(basis(name, settingsOf(flags)), flags, { text: basisText, latex: basisLatex }),
  );

  withFitFlags(
    program
      .command('matrix <basis> <operator>')
      .description('derive an operational matrix; --digits adds its decimals'),
  )
    .addOption(
      new Option('--variable <name>', 'in two variables, the one in which the operator acts').choices(['x', 'y']),
    )
    .option('--exact', 'work out the exact entries even where they are very long')
    .addOption(new Option('--decimal', 'give the decimals alone').conflicts('exact'))
    .addHelpText('after', () => `Operators: ${operatorNames().join(', ')}, or a .yaml file.`)
    .action(async (name: string, operator: string, flags: DeriveFlags) => {
      const withDecimals = flags.digits !== undefined;
      await emit(matrix(name, operator, settingsOf(flags)), flags, {
        text: (result) => matrixText(result, withDecimals),
        latex: (result) => matrixLatex(result, withDecimals),
      });
    });

  withFitFlags(program.command('expand <basis> <function>').description('write a function of x in a basis')).action(
    (name: string, f: string, flags: DeriveFlags) =>
      emit(expand(name, f, settingsOf(flags)), flags, { text: expandText, latex: expandLatex }),
  );

  withCommonFlags(
    program.command('weights <scheme>').description('give the weights of a stepping scheme or a stencil'),
    FORMATS,
  )
    .option('--size <k>', `the number of weights of an endless sequence (default: ${DEFAULT_SIZE})`)
    .addHelpText('after', () => `\nSchemes: ${weightNames().join(', ')}, or a .yaml file.`)
    .action((name: string, flags: DeriveFlags) =>
      emit(weights(name, settingsOf(flags)), flags, { text: weightsText, latex: weightsLatex }),
    );

  withCommonFlags(
    program.command('eval <expression>').description('give the exact value of an expression, and its decimal'),
    FORMATS,
  )
    .option('--interval <a,b>', 'the interval from whose ends fractional operators start (default: 0,1)')
    .action((expression: string, flags: DeriveFlags) =>
      emit(evaluateAny(expression, settingsOf(flags)), flags, { text: valueText, latex: valueLatex }),
    );

  for (const command of program.commands.filter((own) => own.name() in EXAMPLES))
    withExamples(command, EXAMPLES[command.name()]);
}
