/** Stands in for node:path in the browser, where the only paths are those of the embedded rules. */
export const join = (...parts: string[]): string => parts.join('/');
export const dirname = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
