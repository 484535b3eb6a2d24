/**
 * Paths are taken in blocks that depend on their number alone, and sums are formed block by block. So a result is the
 * same to the last bit, whichever thread ran a block.
 */
import { tabulate } from '../../numeric/arrays.js';

const MOST_BLOCKS = 128;

/** Gives the answers of the blocks, with a gap for each that it leaves to the caller. `question` names what is asked. */
export type Sharer = <V>(question: string, blocks: number, answer: (block: number) => V) => readonly (V | undefined)[];

let sharer: Sharer | undefined;

/** Runs `action` with its paths shared out. */
export function sharing<T>(own: Sharer, action: () => T): T {
  const outer = sharer;
  sharer = own;
  try {
    return action();
  } finally {
    sharer = outer;
  }
}

/** The answer for each block of paths. It must be plain data, which can pass between threads. */
export function inBlocks<V>(question: string, paths: number, answer: (indices: number[]) => V): V[] {
  const blocks = Math.min(paths, MOST_BLOCKS);
  const start = (block: number): number => Math.floor((block * paths) / blocks);
  const ofBlock = (block: number): V => answer(tabulate(start(block + 1) - start(block), (k) => start(block) + k));
  const shared = sharer?.(question, blocks, ofBlock);
  return tabulate(blocks, (block) => shared?.[block] ?? ofBlock(block));
}
