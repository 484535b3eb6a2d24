/** Derivatives and fractional operators: their kind, their variable and their operand. */
import { unknownValue } from './functions.js';
import {
  commaParts,
  type Fraction,
  type Group,
  hasScripts,
  type Item,
  isPlainLetter,
  isRound,
  isSign,
  type Letter,
  quoted,
  textOf,
  withoutScripts,
} from './items.js';
import * as P from './phrases.js';
import type { Reader } from './reader.js';
import { ambiguous, unreadable } from './source.js';

const ONE = P.literal('1');

export const isD = (item: Item | undefined): item is Letter =>
  item?.kind === 'letter' && item.spelling === 'd' && !item.sub;

const MOST_PRIMES = 6;

/** The derivative of a function of one argument, at that argument. */
export function primed(value: P.Phrase, order: P.Phrase | undefined, item: Item): P.Phrase {
  if (!order) return value;
  const own = value.value;
  if (own?.args.length !== 1)
    throw ambiguous(
      `the variable of the derivative ${quoted(item)} is not clear`,
      'Write \\frac{\\partial}{\\partial x}.',
    );
  if (P.isWhole(order) && Number(order.text) <= MOST_PRIMES)
    return P.phrase(value.text.replace('(', `${"'".repeat(Number(order.text))}(`), value.level, [value]);
  const [point] = own.args;
  const variable = P.isName(point) ? point.text : freshName([value, order]);
  const result = P.call('diff', own.at([P.nameOf(variable)]), P.nameOf(variable), order);
  return P.isName(point) ? result : P.binding('at', result, variable, point);
}

function freshName(parts: readonly P.Phrase[]): string {
  const taken = P.namesOf(parts);
  let name = 'x';
  while (taken.has(name)) name += '_';
  return name;
}

interface Step {
  readonly operator: string;
  readonly variable?: string;
  /** The order, and what else the operator takes. */
  readonly rest: readonly P.Phrase[];
  /** The lower terminal, where it is written. */
  readonly start?: P.Phrase;
}

/** A derivative of whole order is the ordinary one, and any other is Caputo's. */
function ofOrder(order: P.Phrase | undefined, reader: Reader, variable?: string): Step {
  if (!order) return { operator: 'diff', variable, rest: [] };
  if (order.text.startsWith('-') && !order.text.includes(' '))
    return { operator: 'rlint', variable, rest: [{ ...order, text: order.text.slice(1) }] };
  const isWhole = !/[./(]/.test(order.text) && [...order.names].every((name) => reader.context.isIndex(name));
  return { operator: isWhole ? 'diff' : 'caputo', variable, rest: [order] };
}

function variableOf(operand: P.Phrase, item: Item, reader: Reader): string {
  const { context } = reader;
  if (context.variables.length === 1) return context.variables[0];
  const [point, ...others] = operand.value?.args ?? [];
  if (point && !others.length && !context.variables.length)
    return P.isName(point) ? point.text : point.names.size ? '' : freshName([operand]);
  const usual = ['x', 't'].filter((name) => operand.names.has(name));
  if (usual.length === 1 && !context.variables.length) return usual[0];
  throw ambiguous(`the variable of ${quoted(item)} is not clear`, 'Name it in a subscript, as in D_t.');
}

function operated(step: Step, written: P.Phrase, item: Item, reader: Reader): P.Phrase {
  const { context } = reader;
  const variable =
    step.variable || variableOf(written, item, reader) || variableOf({ ...written, value: undefined }, item, reader);
  const { starts = {} } = context.names;
  const start = (Object.hasOwn(starts, variable) ? starts[variable] : starts['*']) ?? '0';
  if (step.start && step.start.text.replaceAll(' ', '') !== start.replaceAll(' ', ''))
    throw unreadable(
      `${quoted(item)} starts at ${step.start.text}, but the operators start at ${start}, the left end of the interval`,
    );
  const isBare =
    P.isName(written) &&
    written.text !== variable &&
    !context.isSymbol(written.text) &&
    !/^(?:e|pi)$/.test(written.text);
  const operand = isBare
    ? unknownValue(written.text, reader, context.variables.length ? context.variables : [variable])
    : written;
  const apply = (f: P.Phrase): P.Phrase => P.call(step.operator, f, P.nameOf(variable), ...step.rest);
  const { value } = operand;
  // A problem reads diff(u(0, t), x) in the place of x. Elsewhere it would be the derivative of a constant.
  if (
    !value ||
    operand.names.has(variable) ||
    (context.variables.includes(variable) && context.names.functions?.get(value.name) === undefined)
  )
    return apply(operand);
  if (value.args.length !== 1)
    throw ambiguous(
      `${operand.text} does not hold the variable ${variable} of ${quoted(item)}`,
      'Write the derivative with |_{x=0} after it.',
    );
  return P.binding('at', apply(value.at([P.nameOf(variable)])), variable, value.args[0]);
}

export const primedBracket = (inner: P.Phrase, item: Item, reader: Reader): P.Phrase =>
  operated({ operator: 'diff', rest: item.primes === 1 ? [] : [P.literal(`${item.primes}`)] }, inner, item, reader);

/** An operator acts on the rest of its term. That is clear only where one factor of it varies. */
function onOperand(steps: readonly Step[], item: Item, reader: Reader): P.Phrase {
  const { context } = reader;
  const factors = reader.factors(true);
  const variables = steps.flatMap(
    ({ variable }) => variable ?? (context.variables.length ? context.variables : ['x', 't']),
  );
  const varies = ({ value }: P.Factor): boolean =>
    value.value !== undefined ||
    [...value.names].some((name) => variables.includes(name) || context.mayBeUnknown(name));
  const varying = factors.filter(varies);
  if (varying.length > 1)
    throw ambiguous(
      `${quoted(item)} could act on ${varying[0].value.text} alone or on the whole product`,
      'Put brackets round the operator and what it acts on, or round the whole product.',
    );
  const apply = (operand: P.Phrase): P.Phrase =>
    steps.reduceRight((f, step) => operated(step, f, item, reader), operand);
  const [first, ...rest] = factors;
  const { value, names, text } = first.value;
  const absent = steps.find(({ variable }) => variable && !names.has(variable))?.variable;
  if (absent && !context.variables.length && value?.args.some((arg) => arg.names.size))
    throw ambiguous(
      `${text} has no ${absent}, so ${quoted(item)} could give 0 or a derivative at that point`,
      `Write the derivative with |_{${absent}=...} after it.`,
    );
  return value ? P.product([{ value: apply(first.value) }, ...rest]) : apply(P.product(factors));
}

/** The derivatives that the denominator of \frac{d^2 u}{dx^2} names, and what the numerator gives them. */
export function leibnizParts(
  { top, bottom: below }: Fraction,
  reader: Reader,
): { steps: Step[]; operand: Item[] } | undefined {
  // In {dx}^2 the power is that of x.
  const bottom = below.flatMap((item) =>
    item.kind === 'group' && item.open === '' && item.body.length === 2
      ? [item.body[0], { ...item.body[1], sup: item.sup }]
      : [item],
  );
  const isMark = (item?: Item): boolean =>
    isSign(item, '∂') || (isD(item) && (item.style === 'upright' || !reader.context.isIndex('d')));
  if (!isMark(top[0]) || !isMark(bottom[0]) || bottom.length % 2) return undefined;
  const steps: Step[] = [];
  for (let k = 0; k < bottom.length; k += 2) {
    const [mark, written] = [bottom[k], bottom[k + 1]];
    const [inner] = written.kind === 'group' && written.open === '|' && written.body.length === 1 ? written.body : [];
    const variable = inner ?? written;
    if (!isMark(mark) || variable.kind !== 'letter' || variable.sub) return undefined;
    const script = written.sup ?? mark.sup;
    const order = script && reader.read(script);
    const name = reader.context.nameOf(variable);
    steps.push(inner && order ? { operator: 'riesz', variable: name, rest: [order] } : ofOrder(order, reader, name));
  }
  const orders = steps.map(({ rest: [order = ONE] }) => order);
  const stated = top[0].sup ? reader.read(top[0].sup) : ONE;
  const total = orders.every(P.isWhole)
    ? `${orders.reduce((n, { text }) => n + Number(text), 0)}`
    : orders.length === 1
      ? orders[0].text
      : stated.text;
  if (total !== stated.text)
    throw unreadable(`the orders above and below differ in ${quoted({ kind: 'fraction', top, bottom })}`);
  return { steps, operand: top.slice(1) };
}

function leibniz(item: Fraction, reader: Reader): P.Phrase | undefined {
  const parts = leibnizParts(item, reader);
  if (!parts) return undefined;
  const { steps, operand } = parts;
  if (!operand.length) {
    if (hasScripts(item)) throw unreadable(`the script of ${quoted(item)} has no reading`);
    return onOperand(steps, item, reader);
  }
  // The arguments may follow the fraction. A bracket with a sum in it and no comma is a factor.
  const next = reader.peek();
  const isPoint = isRound(next) && (next.body.length === 1 || commaParts(next.body).length > 1);
  const bracket = operand.length === 1 && operand[0].kind === 'letter' && isPoint ? reader.next() : undefined;
  const inner = reader.read(bracket ? [...operand, { ...withoutScripts(bracket), gap: 0 }] : operand);
  return reader.raised(
    steps.reduceRight((f, step) => operated(step, f, item, reader), inner),
    bracket ?? item,
  );
}

const KINDS: Record<string, string> = {
  D: 'caputo',
  CD: 'caputo',
  '*D': 'caputo',
  RLD: 'rl',
  RD: 'rl',
  ABCD: 'abc',
  ABRD: 'abr',
  CFD: 'cf',
  FFMD: 'fractal',
  I: 'rlint',
  RLI: 'rlint',
  ABI: 'abint',
};

/** D^a, {}^C_0 D_t^a, {}_{RL} D_{0,t}^a, I^a, J^a and \partial_t^a. */
function lettered(item: Item, reader: Reader): Step | undefined {
  const { context } = reader;
  const text = textOf(item);
  const { before = {}, sub = [], sup } = item;
  const isPartial = isSign(item, '∂');
  const isLetter = item.kind === 'letter' && item.style !== 'bold' && /^[DIJ]$/.test(text);
  if (!isPartial && !isLetter) return undefined;
  const isVariable = (part: readonly Item[] = []): boolean =>
    part.length === 1 &&
    isPlainLetter(part[0]) &&
    (context.variables.length ? context.variables : ['x', 'y', 'z', 't', 's']).includes(part[0].text);
  if (isLetter && !item.before) {
    const isTaken = context.isDeclared(text) || context.isDeclared(`${text}_${sub.map(textOf).join('')}`);
    const next = reader.peek();
    // I^2(t) is the square of an unknown.
    const isValue =
      text !== 'D' &&
      sup?.length === 1 &&
      /^\d+$/.test(textOf(sup[0])) &&
      (context.variables.length > 0 || !isRound(next));
    if (isTaken || isValue || !reader.startsFactor() || !(sup || (text === 'D' && isVariable(sub)))) return undefined;
  }
  const tagOf = (part: readonly Item[] = []): string =>
    part
      .map((own) => (isSign(own, 'star') ? '*' : textOf(own)))
      .join('')
      .toUpperCase();
  const isTag = (part?: readonly Item[]): boolean =>
    /^(?:\*|RL)$/.test(tagOf(part)) || (tagOf(part) === 'C' && textOf(part?.[0]) === 'C');
  const lower = [before.sub ?? [], ...commaParts(sub)].filter((part) => part.length);
  const tag = tagOf(before.sup ?? lower.find(isTag));
  const terminals = lower
    .filter((part) => !isTag(part))
    .map((part) => (isSign(part.at(-1), '+') ? part.slice(0, -1) : part));
  if (isPartial && !item.before && sub.length > 1 && !sup && sub.every((part) => textOf(part) === textOf(sub[0])))
    return { operator: 'diff', variable: textOf(sub[0]), rest: [P.literal(`${sub.length}`)] };
  const orders = sup ? commaParts(sup).map((part) => reader.read(part)) : [];
  const key = `${tag}${isPartial || text === 'D' ? 'D' : 'I'}`;
  const [first, second] = terminals;
  const isRight = terminals.length === 2 && isVariable(first) && !isVariable(second);
  const named = isRight ? first : (second ?? (isVariable(first) || isPartial ? first : undefined));
  const variable = named?.length === 1 && isPlainLetter(named[0]) ? context.nameOf(named[0]) : undefined;
  const count = key === 'FFMD' ? 2 : 1;
  const isKnown = Object.hasOwn(KINDS, key) && (orders.length === count || (key === 'D' && !sup));
  if (
    !isKnown ||
    terminals.length > 2 ||
    (named && !variable) ||
    (isPartial && !variable) ||
    (isRight && !/^(?:caputo|rl|rlint)$/.test(KINDS[key]))
  )
    throw unreadable(`the operator ${quoted(item)}${tag ? `, marked ${tag},` : ''} has no reading. See docs/latex.md.`);
  if (isRight) return { operator: `right${KINDS[key]}`, variable, rest: [...orders, reader.read(second)] };
  const step = key === 'D' ? ofOrder(orders[0], reader, variable) : { operator: KINDS[key], variable, rest: orders };
  return { ...step, start: first && first !== named ? reader.read(first) : undefined };
}

/** The value of the derivative or fractional integral that starts at this item, if one does. */
export function derivative(item: Item, reader: Reader): P.Phrase | undefined {
  if (item.kind === 'fraction') return leibniz(item, reader);
  const step = lettered(item, reader);
  return step && onOperand([step], item, reader);
}

/** u_{xx}, where the subscripts are variables of the problem or arguments of u. `valueIn` takes the bracket. */
export function partialDerivative(
  stem: string,
  item: Item,
  reader: Reader,
  next: Group | undefined,
  valueIn: (bracket: Group) => P.Phrase,
): P.Phrase | undefined {
  const { context } = reader;
  const count = next ? commaParts(next.body).length : 0;
  const bracket = context.variables.length > 1 && count === 1 ? undefined : next;
  const given =
    count > 1 ? commaParts(bracket?.body ?? []).flatMap((part) => (part.length === 1 ? [textOf(part[0])] : [])) : [];
  const variables = context.variables.length ? context.variables : given.filter((name) => !context.isIndex(name));
  const { sub } = item;
  const arity = context.names.functions?.get(stem);
  if (
    !sub?.every((part) => isPlainLetter(part) && variables.includes(part.text)) ||
    context.isSymbol(stem) ||
    (arity && arity !== count)
  )
    return undefined;
  const names = sub.map(textOf);
  const value = [...new Set(names)].reduce(
    (f, variable) => {
      const order = names.filter((name) => name === variable).length;
      return operated({ operator: 'diff', variable, rest: order > 1 ? [P.literal(`${order}`)] : [] }, f, item, reader);
    },
    bracket ? valueIn(bracket) : unknownValue(stem, reader),
  );
  const raised = reader.raised(value, { ...item, sub: undefined });
  return bracket ? reader.raised(raised, bracket) : raised;
}
