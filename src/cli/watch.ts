// `--watch`: does a verb's work again whenever a file that it read or looked for changes.
import { readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch as watchPaths } from 'chokidar';
import { printable } from '../base/source.ts';
import { failure } from '../node/read.ts';
import { kindOf } from '../node/resolve.ts';
import type { Invocation } from './arguments.ts';
import { UsageError, type Verb } from './flags.ts';
import { report } from './messages.ts';
import { complain } from './output.ts';
import { produce } from './verbs/produce.ts';

/** Editors save in several steps, such as a rename and a write. This is how long to wait for the last. */
const SETTLING_MS = 40;

/** A text that differs once the file has been changed, replaced, made or removed. */
function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeNs}` : stats && 'directory';
  } catch {
    return undefined;
  }
}

/** Where a symbolic link points, even if nothing is there at the moment. */
function targetOf(path: string): string | undefined {
  try {
    const target = readlinkSync(path);
    return resolve(realpathSync(dirname(path)), target);
  } catch {
    return undefined;
  }
}

/** The paths that one build depended on, each as it was before the build read it. */
class Dependencies {
  private readonly stamps = new Map<string, string | undefined>();

  add(path: string): void {
    const absolute = resolve(path);
    if (this.stamps.has(absolute)) return;
    this.stamps.set(absolute, stampOf(absolute));
    const target = targetOf(absolute);
    if (target) this.add(target);
  }

  get haveChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  /**
   * Resolves when something happens to one of the paths. It watches their directories, since a missing file cannot be
   * watched and saving often replaces a file. For a missing directory it watches the nearest one above.
   */
  async nextEvent(): Promise<void> {
    const directories = new Set<string>();
    const relevant = new Set(this.stamps.keys());
    for (const path of this.stamps.keys()) {
      let directory = dirname(path);
      for (; !kindOf(directory) && dirname(directory) !== directory; directory = dirname(directory)) {
        relevant.add(directory);
      }
      directories.add(directory);
      relevant.add(directory);
    }
    const ignored = (path: string) => !relevant.has(resolve(path));
    const watcher = watchPaths([...directories], {
      depth: 0,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored,
    });
    try {
      await new Promise<void>((resolve, reject) => {
        // A change that came before the watcher was ready has no event.
        watcher.on('ready', () => this.haveChanged && resolve());
        watcher.on('all', () => resolve()).on('error', reject);
      });
    } catch (error) {
      throw failure('watch the files', error);
    } finally {
      await watcher.close();
    }
  }
}

/** Goes on until the process is stopped. An error in a file is printed, and leaves the output as it was. */
export async function watch(verb: Verb, invocation: Invocation): Promise<never> {
  const { out = '-' } = invocation;
  for (let isFirst = true; ; isFirst = false) {
    const dependencies = new Dependencies();
    try {
      await produce(verb, { ...invocation, onLook: (path) => dependencies.add(path) });
      if (out !== '-') complain(`Wrote ${printable(out)}.`);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      report(error);
    }
    if (isFirst) complain('Watching for changes. Press Ctrl-C to stop.');
    do {
      await dependencies.nextEvent();
      await sleep(SETTLING_MS);
    } while (!dependencies.haveChanged);
  }
}
