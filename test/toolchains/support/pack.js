import { rmSync } from 'node:fs';
import { pack, temporaryFolder } from '../../support/project.js';

/** Packs the tarball once, for all the test files. */
export default function setup(project) {
  const folder = temporaryFolder();
  project.provide('tarball', pack(folder));
  return () => rmSync(folder, { recursive: true });
}
