// Keeps V8's compiled form of a bundle from one run to the next, which saves a quarter of a short run.
// `module.enableCompileCache()` does the same, and can replace this file once Node 22.8 is the oldest to support.
import { accessSync, constants, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/** The cache starts with a stamp of the bundle, since V8 itself compares only the length of the source. */
function readCache(cache: string, stamp: Buffer): Buffer | undefined {
  try {
    const bytes = readFileSync(cache);
    return stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(cache: string, stamp: Buffer, script: Script): void {
  try {
    accessSync(dirname(cache), constants.W_OK);
    // Another run must never read half a file.
    const draft = `${cache}.${process.pid}`;
    writeFileSync(draft, Buffer.concat([stamp, script.createCachedData()]));
    renameSync(draft, cache);
  } catch {
    // A read-only installation goes without.
  }
}

/** Runs a CommonJS bundle. `cache` must be a path that only those who could change the bundle can write. */
export function runCached(bundle: string, cache: string): void {
  const { size, ctimeMs } = statSync(bundle);
  const stamp = Buffer.from(`${size} ${ctimeMs}\n`);
  const cachedData = readCache(cache, stamp);
  const script = new Script(`(function (require) {${readFileSync(bundle, 'utf8')}\n})`, {
    filename: bundle,
    cachedData,
  });
  // By the end of the run, the functions that it called are compiled too.
  if (!cachedData || script.cachedDataRejected) process.once('exit', () => writeCache(cache, stamp, script));
  script.runInThisContext()(require);
}
