/** An error of ours: `code` is stable and names the cause; `status` is the command's exit status. */
export class OpmatError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly status: 1 | 2,
  ) {
    // A message may quote input of any length.
    super(message.length > 2000 ? `${message.slice(0, 300)} ... ${message.slice(-300)}` : message);
    this.name = new.target.name;
  }
}

/** The input is at fault. The message names the place, the cause and the mend. */
export class InputError extends OpmatError {
  constructor(code: string, message: string) {
    super(code, message, 2);
  }
}

/** The input is sound, but the mathematics says no, or opmat could not reach an answer. */
export class MathError extends OpmatError {
  constructor(code: string, message: string) {
    super(code, message, 1);
  }
}

/** The expression has no value here: a pole, a division by zero, a divergent integral. */
export class UndefinedError extends InputError {
  constructor(message: string, code = 'undefined') {
    super(code, message);
  }
}

/** The limits of the runtime are failures to reach an answer; anything else that is not ours is a fault of opmat. */
export function asOurs(error: unknown): OpmatError {
  if (error instanceof OpmatError) return error;
  const message = error instanceof Error ? error.message : String(error);
  if (/call stack/.test(message))
    return new InputError('too-large', 'the input is nested too deeply, or a definition calls itself without end');
  if (error instanceof RangeError) return new MathError('too-large', `a number or a list grew too large (${message})`);
  return new MathError('internal', `internal fault, with no result: ${message}. Please report it with the input.`);
}

/** A stack or a list that overflows is input past a limit, and no fault of ours. */
const isExhaustion = (error: unknown): boolean =>
  error instanceof RangeError && /call stack|maximum|too big|Invalid (string|array) length/i.test(error.message);

/** Runs `action`, where a value too large to hold is the fault of the expression that was given. */
export function withinLimits<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    const error = isExhaustion(thrown) ? asOurs(thrown) : thrown;
    const isTooLarge = error instanceof MathError && ['overflow', 'too-large'].includes(error.code);
    throw isTooLarge ? new UndefinedError(error.message, error.code) : error;
  }
}

/** Runs `action`, and puts `place` before the message of any error of ours. */
export function at<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    const error = isExhaustion(thrown) ? asOurs(thrown) : thrown;
    if (error instanceof OpmatError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}

/** The result of `action`, or undefined where it ends in an error of ours. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof OpmatError) return undefined;
    throw error;
  }
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** " Did you mean ...?" for the known word nearest to a misspelt one, or nothing. */
export function suggestion(word: string, known: Iterable<string>): string {
  if (word.length > 100) return '';
  const letters = (text: string): string => [...text].sort().join();
  const lower = word.toLowerCase();
  const limit = Math.min(2, Math.floor(word.length / 2));
  // Among equals the name that starts the word wins: "sinn" is sin, not sign.
  const distanceTo = (name: string): number =>
    (letters(name) === letters(word) ? 1 : editDistance(lower, name.toLowerCase())) -
    Number(lower.startsWith(name)) / 2;
  const ranked = [...known].filter((name) => name !== word).map((name) => ({ name, distance: distanceTo(name) }));
  const [nearest] = ranked.sort((a, b) => a.distance - b.distance);
  const isPart = ({ name }: { name: string }): boolean => name.length > 2 && lower.split(/[\s_-]/).includes(name);
  const best = nearest?.distance <= limit ? nearest : ranked.find(isPart);
  return best ? ` Did you mean "${best.name}"?` : '';
}
