/** What the sizes of the entries tell about a square matrix. sizes[i][j] is log2 of an entry, -Infinity for a zero. */
import { type Matrix, tabulate } from './arrays.js';

/** Entry (i, j) over 2^(rows[i] + columns[j]) is at most 1 in size. */
export interface Scales {
  readonly rows: number[];
  readonly columns: number[];
}

/** Scales under which the entry of column j in the row pivotRow[j] has full size. */
export interface Equilibration extends Scales {
  readonly pivotRow: number[];
}

/** Division of each row by its largest entry, and then of each column. */
export function scalesByMaxima(sizes: Matrix<number>): Scales {
  const rows = sizes.map((row) => Math.max(...row));
  return {
    rows,
    columns: rows.map((_, j) => sizes.reduce((top, row, i) => Math.max(top, row[j] - rows[i]), -Infinity)),
  };
}

/**
 * The transversal with the largest product, by shortest augmenting paths; the dual variables are the scales
 * (Olschowka and Neumaier, 1996). Unlike division by row and column maxima, it copes with any scaling of a sparse
 * matrix. Undefined where every transversal holds a zero, so that the matrix is singular.
 */
export function equilibrate(sizes: Matrix<number>): Equilibration | undefined {
  const n = sizes.length;
  const { rows, columns } = scalesByMaxima(sizes);
  if (![...rows, ...columns].every(Number.isFinite)) return undefined;
  const pivotRow = tabulate(n, () => -1);
  for (let start = 0; start < n; start++) {
    const distance = new Float64Array(n).fill(Infinity);
    const cameFrom = new Int32Array(n);
    const reached = new Uint8Array(n);
    let [column, length] = [-1, 0];
    for (let i = start; i >= 0; i = pivotRow[column]) {
      const row = sizes[i];
      let nearest = -1;
      let least = Infinity;
      for (let j = 0; j < n; j++) {
        if (reached[j]) continue;
        const through = length + rows[i] + columns[j] - row[j];
        if (through < distance[j]) {
          distance[j] = through;
          cameFrom[j] = column;
        }
        if (distance[j] < least || (distance[j] === least && pivotRow[j] < 0 && pivotRow[nearest] >= 0)) {
          least = distance[j];
          nearest = j;
        }
      }
      if (nearest < 0) return undefined;
      [column, length] = [nearest, least];
      reached[column] = 1;
    }
    rows[start] -= length;
    for (let j = 0; j < n; j++) {
      if (!reached[j] || j === column) continue;
      columns[j] += length - distance[j];
      rows[pivotRow[j]] -= length - distance[j];
    }
    for (let j = column; j >= 0; j = cameFrom[j]) pivotRow[j] = cameFrom[j] < 0 ? start : pivotRow[cameFrom[j]];
  }
  return { rows, columns, pivotRow };
}

/**
 * The diagonal blocks of the block triangular form, where unknown j is found from the unknowns needs[j].
 * They are the strong components (Tarjan, 1972), and each comes after all that it needs.
 */
export function diagonalBlocks(needs: number[][]): number[][] {
  const blocks: number[][] = [];
  const open: number[] = [];
  // The lowest place on `open` that an unknown leads back to; Infinity once its block is closed.
  const lowest = needs.map(() => -1);
  const path: { unknown: number; place: number; next: number }[] = [];
  const enter = (unknown: number): void => {
    lowest[unknown] = open.length;
    path.push({ unknown, place: open.length, next: 0 });
    open.push(unknown);
  };
  for (let root = 0; root < needs.length; root++) {
    if (lowest[root] < 0) enter(root);
    while (path.length) {
      const step = path[path.length - 1];
      const { unknown, place } = step;
      if (step.next < needs[unknown].length) {
        const other = needs[unknown][step.next];
        if (lowest[other] < 0) enter(other);
        else {
          lowest[unknown] = Math.min(lowest[unknown], lowest[other]);
          step.next++;
        }
        continue;
      }
      path.pop();
      if (lowest[unknown] < place) continue;
      const block = open.splice(place).sort((a, b) => a - b);
      for (const member of block) lowest[member] = Infinity;
      blocks.push(block);
    }
  }
  return blocks;
}
