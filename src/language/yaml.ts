/** YAML as people type it. Every scalar is kept as text, so that a decimal stays exact and no word turns into a boolean. */
import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLError,
} from 'yaml';
import { UNDECODED } from '../encoding.js';
import { at, InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { checkCommas, spelledName, withoutCurlyQuotes, withoutFences, withPlainSpaces } from './spelling.js';

const FREE_TEXT = ['title', 'note', 'name', 'id'];
const RELATION_LISTS = ['equations', 'conditions', 'assume'];
const TOO_DEEP = `the file is nested more than ${LIMITS.yamlNesting} deep`;
const QUOTE = "Put a formula in single quotes, as in '[a + b]*c'.";

const refusal = (source: string, position: number, cause: string): InputError =>
  new InputError('yaml', `line ${source.slice(0, position).split('\n').length}: ${cause}`);

/** The brackets that a text opens, less those that it closes. */
export const openBrackets = (text: string): number => text.split('(').length - text.split(')').length;

/** A tab is one step of indentation. Beside spaces its width is unknown, and a wrong guess joins two items of a list. */
function withoutTabs(source: string): string {
  const mixed = /^(?: +[^\s#].*\n\t|\t+[^\s#].*\n )[ \t]*[^\s#]/m.exec(source);
  if (mixed)
    throw refusal(source, mixed.index + mixed[0].length, 'tabs and spaces are mixed in the indentation. Use spaces.');
  return source.replace(/^[ \t]+/gm, (indentation) => indentation.replaceAll('\t', '  '));
}

/** "size:8" gets its space. A line that goes on with a conditional, c ? a:b, is left alone. */
const withSpacedKeys = (source: string): string =>
  source.replace(
    /^ *(?:- +(?=\w\w))?[\p{L}_][\p{L}\d_-]*(?:\([\p{L}\d_, ]*\))? *:(?=\S)(?!\/\/)/gmu,
    (head, place: number) => (/\?[^:]*$/.test(source.slice(Math.max(0, place - 200), place)) ? head : `${head} `),
  );

/** The half-open interval [0, inf) is a list of its ends. */
const withClosedIntervals = (source: string): string =>
  source.replace(/^( *[\p{L}\d_]+: +\[)([^[\]\n#]*)\)(?= *(?:#.*)?$)/gmu, (whole, head: string, ends: string) =>
    ends.includes(',') && openBrackets(ends) === 0 ? `${head}${ends}]` : whole,
  );

/** Whether the backslashes in double quotes are LaTeX's, as in "\nu" or "1 \\ 2", and not the escapes of a program. */
function holdsLatex(quoted: string): boolean {
  const rest = quoted.replace(/\\(?:[\\"\n]|[nt](?![a-zA-Z])|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8})/g, '');
  if (rest.replace(/^ *\\ /gm, '').includes('\\') && !/\\\n/.test(quoted)) return true;
  return /\\\\[\s\d-]/.test(quoted) && !/\\\\[a-zA-Z]{2}|\\{4}/.test(quoted);
}

function isJson(source: string): boolean {
  try {
    return typeof JSON.parse(source) === 'object';
  } catch {
    return false;
  }
}

/** From the nodes of one document to lists, mappings and text. */
class Reader {
  private readonly anchors = new Map<string, ParsedNode>();
  private values = 0;
  /** The stretches of the source whose backslashes were kept. */
  readonly literals: [number, number][] = [];

  constructor(
    private readonly source: string,
    private readonly isJson: boolean,
  ) {}

  private refuse(node: ParsedNode, cause: string): InputError {
    return refusal(this.source, node.range[0], cause);
  }

  read(node: ParsedNode | null, key = '', depth = 0, isCopy = false): unknown {
    if (!node) return '';
    if (depth > LIMITS.yamlNesting) throw this.refuse(node, TOO_DEEP);
    if (isAlias(node)) {
      const target = this.anchors.get(node.source);
      if (!target) throw this.refuse(node, `YAML takes a leading * for an alias. ${QUOTE}`);
      return this.read(target, key, depth + 1, true);
    }
    // A long text counts as several values, so that aliases cannot multiply it either.
    this.values += 1 + (isScalar(node) ? (node.range[1] - node.range[0]) >> 4 : 0);
    if (this.values > LIMITS.yamlValues)
      throw this.refuse(node, `with its aliases spelt out, the file has more than ${LIMITS.yamlValues} values`);
    if (node.tag && !node.tag.startsWith('tag:yaml.org'))
      throw this.refuse(node, `YAML takes a leading ! for a tag. ${QUOTE}`);
    if (node.anchor && !/^[\w-]+$/.test(node.anchor))
      throw this.refuse(node, `YAML takes a leading & for an anchor. ${QUOTE}`);
    if (node.anchor && !isCopy) this.anchors.set(node.anchor, node);
    if (isScalar(node)) return this.scalar(node, key.toLowerCase());
    if (isSeq(node) && node.flow && !isCopy)
      at(key || 'a list', () => checkCommas(this.source.slice(node.range[0] + 1, node.range[1] - 1)));
    if (!isMap(node)) return node.items.map((item) => this.read(item as ParsedNode, '', depth + 1, isCopy));
    const entries: [string, unknown][] = [];
    const names = new Set<string>();
    let pending = '';
    /** The brackets left open in the key that is pending, or else in the last value. */
    let open = 0;
    for (const pair of node.items) {
      if (this.isJson && isScalar(pair.value) && pair.value.type === 'PLAIN' && pair.value.value === 'null') continue;
      const written = this.read(pair.key, '', depth + 1, isCopy);
      if (typeof written !== 'string') throw this.refuse(node, `YAML takes a leading [ or { for a list. ${QUOTE}`);
      const last = entries.at(-1);
      // Within braces, YAML splits f(a, b) at its comma, and does not split a:1.
      if (node.flow && !pair.value && !pending && last && open > 0) {
        open += openBrackets(written);
        last[1] += `, ${written}`;
        continue;
      }
      open = (pending ? open : 0) + openBrackets(written);
      pending = pending ? `${pending}, ${written}` : written;
      const colon = node.flow && !pair.value && written.includes(':') ? pending.indexOf(':') : -1;
      if (node.flow && colon < 0 && !pair.value && open > 0 && pair !== node.items.at(-1)) continue;
      const name = colon < 0 ? pending : pending.slice(0, colon);
      if (names.size === names.add(spelledName(name)).size)
        throw this.refuse(pair.key, `the key "${name}" is given twice. Keep one.`);
      const value = colon < 0 ? this.read(pair.value, name, depth + 1, isCopy) : pending.slice(colon + 1);
      entries.push([name, value]);
      open = node.flow && typeof value === 'string' ? openBrackets(value) : 0;
      pending = '';
    }
    return Object.fromEntries(entries);
  }

  private scalar(node: Scalar.Parsed, key: string): string | string[] {
    const { source } = this;
    const [start, end] = node.range;
    const written = source.slice(start, end);
    let text = String(node.value ?? '');
    if (node.type === 'QUOTE_DOUBLE' && !this.isJson && holdsLatex(written)) {
      this.literals.push([start, end]);
      text = written.slice(1, -1).replace(/ *\n */g, ' ');
    }
    const isPlain = node.type === 'PLAIN';
    if (isPlain) text = withoutCurlyQuotes(text);
    if (FREE_TEXT.includes(key)) {
      const number = isPlain ? /^ +#\d.*/.exec(source.slice(end, end + 500)) : undefined;
      return (text + (number?.[0].trimEnd() ?? '')).replaceAll(UNDECODED, '');
    }
    if (!RELATION_LISTS.includes(key) || !(isPlain || node.type === 'BLOCK_LITERAL')) return text;
    if (isPlain && /^[-−–—•]/.test(text) && source.slice(source.lastIndexOf('\n', start), start).trim() === '')
      throw this.refuse(node, 'this dash could start an item or be a minus. Start each item with "-" and a space.');
    const lines = (isPlain ? written : text).split('\n').flatMap((line) => line.trim() || []);
    const isRelation = (line: string): boolean =>
      /[=<>≤≥≠]/.test(line) && !/^[-+*/^=<>]|[-+*/^=<>,]$/.test(line) && openBrackets(line) === 0;
    return lines.length > 1 && lines.every(isRelation) ? lines : text;
  }
}

/** The composer recurses, and can take the process down with its stack, so the depth is checked before it runs. */
function parse(source: string) {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(source)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > 2 * LIMITS.yamlNesting) throw refusal(source, parser.offset, TOO_DEEP);
    if (tokens.at(-1)?.type === 'error') break;
  }
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
  return { source, documents: [...composer.compose([...tokens, ...parser.end()], true)] };
}

function causeOf({ message }: YAMLError, line: string): string {
  const mend = line.includes(UNDECODED)
    ? 'The line holds a character of a legacy code page. Save the file as UTF-8.'
    : /^\s*[-−–—•]\S|^\s*[−–—•]/.test(line)
      ? 'Start each item of a list with "-" and a space.'
      : /^\s*\/\//.test(line) || /directives-end/.test(message)
        ? 'A comment starts with #.'
        : `Write "key: value", with the keys of one level in one column. ${QUOTE}`;
  return `not valid YAML (${message.split('\n')[0]}). ${mend}`;
}

/** The documents of a YAML text; those that hold nothing are left out. */
export function readYaml(written: string): unknown[] {
  if (written.length > LIMITS.yamlLength)
    throw new InputError('too-large', `a YAML file may have ${LIMITS.yamlLength} characters, and this has more`);
  const plain = withoutFences(withPlainSpaces(written).replace(/\r{0,2}\n|[\r\u0085\u2028\u2029]/g, '\n'));
  const json = isJson(plain);
  const isSound = ({ documents }: ReturnType<typeof parse>): boolean =>
    documents.every(({ errors }) => errors.every(({ code }) => code === 'BAD_DQ_ESCAPE'));
  const indented = json ? plain : withClosedIntervals(withoutTabs(plain));
  const spaced = parse(json ? plain : withSpacedKeys(indented));
  // What looked like a key may have been a line of a long note.
  const unspaced = isSound(spaced) || spaced.source === indented ? spaced : parse(indented);
  const { source, documents } = isSound(unspaced) ? unspaced : spaced;
  return documents.flatMap(({ contents, errors }) => {
    const fail = (error: YAMLError): InputError => {
      const [position] = error.pos;
      const [line] = source.slice(source.lastIndexOf('\n', position - 1) + 1).split('\n', 1);
      return refusal(source, position, causeOf(error, line));
    };
    const broken = errors.find(({ code }) => code !== 'BAD_DQ_ESCAPE');
    if (broken) throw fail(broken);
    const reader = new Reader(source, json);
    const value = reader.read(contents);
    const stray = errors.find(({ pos }) => !reader.literals.some(([start, end]) => start <= pos[0] && pos[0] < end));
    if (stray) throw fail(stray);
    return value === '' ? [] : [value];
  });
}
