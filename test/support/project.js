// A user's project in a temporary folder, with the packed tarball installed in it.
import { execFile, execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const temporaryFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'sassscript-')));

/** Packs the package into a folder, and returns the tarball's path. */
export function pack(folder) {
  // Packing runs `prepare`, whose rebuild would pull `dist` away from under the other tests. So a copy is packed.
  const copy = join(folder, 'copy');
  const { scripts, ...manifest } = manifestOf('.');
  for (const path of [...manifest.files, 'LICENSE', 'README.md']) cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  const name = execFileSync('npm', ['pack', '--silent', copy], { cwd: folder, encoding: 'utf8' }).trim();
  rmSync(copy, { recursive: true });
  return join(folder, name);
}

/** The test runner's own settings would change what Vite and Jest do. */
const { NODE_ENV, NODE_PATH, VITEST, TEST, ...inherited } = process.env;

export class Project {
  root = temporaryFolder();
  environment = { ...inherited, NO_COLOR: '1', PATH: `${this.path('node_modules/.bin')}:${process.env.PATH}` };

  /** Besides sassscript and its dependencies, only the named packages can be imported. Nothing is downloaded. */
  constructor(tarball, packages = []) {
    const installed = this.path('node_modules/sassscript');
    mkdirSync(installed, { recursive: true });
    execFileSync('tar', ['-xzf', tarball, '--strip-components=1', '-C', installed]);
    this.#linkCommands(installed);
    this.link(...Object.keys(manifestOf(installed).dependencies), ...packages);
  }

  path(...parts) {
    return join(this.root, ...parts);
  }

  /** Makes packages of this repository's `node_modules` available. */
  link(...names) {
    for (const name of names) {
      const target = this.path('node_modules', name);
      mkdirSync(dirname(target), { recursive: true });
      symlinkSync(resolve('node_modules', name), target);
      this.#linkCommands(target);
    }
  }

  /** As `link`, but the package itself then sees only this project's packages. */
  copy(name) {
    const target = this.path('node_modules', name);
    cpSync(resolve('node_modules', name), target, { recursive: true });
    this.#linkCommands(target);
    this.link(...Object.keys(manifestOf(target).dependencies ?? {}));
  }

  #linkCommands(folder) {
    const { name, bin = {} } = manifestOf(folder);
    mkdirSync(this.path('node_modules/.bin'), { recursive: true });
    for (const [command, file] of Object.entries(typeof bin === 'string' ? { [name.split('/').at(-1)]: bin } : bin)) {
      symlinkSync(join(folder, file), this.path('node_modules/.bin', command));
    }
  }

  /** Writes files, given by their paths. */
  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      writeFileSync(this.path(path), text);
    }
  }

  read(path) {
    return readFileSync(this.path(path), 'utf8');
  }

  /** Runs a command, and gives its exit code and all that it printed. */
  attempt(command, ...args) {
    return new Promise((done) => {
      const options = { cwd: this.root, env: this.environment, timeout: 170_000, maxBuffer: 1e8 };
      execFile(command, args, options, (error, stdout, stderr) =>
        done({ code: error ? (error.code ?? error.signal) : 0, output: (stdout + stderr).trim() }),
      );
    });
  }

  /** Runs a command that must succeed, and gives all that it printed. */
  async run(command, ...args) {
    const { code, output } = await this.attempt(command, ...args);
    if (code !== 0) throw new Error(`${command} ended with ${code}:\n${output}`);
    return output;
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}
