/** The other programs that these tests run. A missing one is a failure, never a skip. */
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The full path of a program on the PATH, or in the given folders, which are searched first. */
export function programPath(name: string, debianPackage = name, folders: string[] = []): string {
  const path = [...folders, ...(process.env.PATH ?? '').split(delimiter)]
    .map((folder) => join(folder, name))
    .find(isExecutable);
  if (!path) throw new Error(`this test needs ${name} on the PATH. On Debian: apt-get install ${debianPackage}`);
  return path;
}
