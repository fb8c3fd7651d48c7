import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inject, onTestFinished } from 'vitest';
import { Project } from '../../support/project.js';

/** A project with these packages and files, which lasts for one test. */
export function createProject(packages, files = {}) {
  const project = new Project(inject('tarball'), packages);
  onTestFinished(() => project.remove());
  project.write(files);
  return project;
}

/** Starts a server or a watcher, which lasts for one test. The function that is returned gives its output so far. */
export function start(project, command, ...args) {
  const child = spawn(command, args, { cwd: project.root, env: project.environment });
  const ended = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text;
    });
  }
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return () => output;
}
