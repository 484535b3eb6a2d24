export type Matrix<T> = T[][];

export function tabulate<T>(length: number, entry: (i: number) => T): T[] {
  const values: T[] = [];
  for (let i = 0; i < length; i++) values.push(entry(i));
  return values;
}

export const grid = <T>(rows: number, columns: number, entry: (i: number, j: number) => T): Matrix<T> =>
  tabulate(rows, (i) => tabulate(columns, (j) => entry(i, j)));

export const transpose = <T>(matrix: Matrix<T>): Matrix<T> =>
  grid(matrix[0]?.length ?? 0, matrix.length, (i, j) => matrix[j][i]);

export const mapMatrix = <T, U>(matrix: Matrix<T>, f: (value: T, i: number, j: number) => U): Matrix<U> =>
  matrix.map((row, i) => row.map((value, j) => f(value, i, j)));

/** The value stored under `key`, made and stored first if it is absent. */
export function cached<K, V>(
  store: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = store.get(key);
  if (value === undefined) {
    value = make();
    store.set(key, value);
  }
  return value;
}

export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** log2 of the sum of the powers of two with these exponents. */
export function logSum(logs: readonly number[]): number {
  const top = logs.reduce((a, b) => Math.max(a, b), -Infinity);
  return !Number.isFinite(top) ? top : top + Math.log2(logs.reduce((sum, x) => sum + 2 ** (x - top), 0));
}
