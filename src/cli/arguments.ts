/** The words of a command line, as they are typed or pasted. */
import type { Command } from 'commander';
import { InputError, suggestion } from '../errors.js';
import { spelledWord } from '../language/spelling.js';

/** A word processor turns -- into a dash. */
const FLAG = /^(?:[-‐‑−]{2}|[–—])([a-z-]+)(?:=(.*))?$/is;

function choiceOf(flag: string, word: string, choices: readonly string[] | undefined): string {
  if (!choices || choices.includes(word)) return word;
  const own = spelledWord(word);
  if (choices.includes(own)) return own;
  throw new InputError('syntax', `${flag}: "${word}" is not one of ${choices.join(', ')}.${suggestion(own, choices)}`);
}

/** The arguments with the command's flags and their choices as we spell them. */
export function spelledArguments(args: readonly string[], program: Command): string[] {
  const options = program.commands.find((command) => command.name() === args[0])?.options ?? [];
  const spelled: string[] = [];
  for (let k = 0; k < args.length; k++) {
    const [, name, joined] = FLAG.exec(args[k]) ?? [];
    const option = name && options.find(({ long }) => long === `--${name.toLowerCase()}`);
    if (!option) {
      // An expression may start with a minus, as in eval "-x^2"; a space keeps it from being read as a flag.
      spelled.push(/^-(?!-|[hV]?$)/.test(args[k]) ? ` ${args[k]}` : args[k]);
      continue;
    }
    const flag = option.long as string;
    const value = joined ?? (option.required ? args[++k] : undefined);
    spelled.push(value === undefined ? flag : `${flag}=${choiceOf(flag, value, option.argChoices)}`);
  }
  return spelled;
}
