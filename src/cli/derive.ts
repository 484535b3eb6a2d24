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
import { emit, type Flags, optionsOf, PLOTTED, withCommonFlags } from './options.js';

type DeriveFlags = Flags & MatrixSettings & { exact?: boolean; decimal?: boolean };

const FORMATS = ['latex', ...PLOTTED];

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
  const exact = flags.decimal ? false : flags.exact;
  return { ...optionsOf(flags), size, interval, fit, nodes, variable, exact };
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
}
