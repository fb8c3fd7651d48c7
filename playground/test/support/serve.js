import { buildSite } from '../../site/build.js';
import { serve } from '../../site/server.js';

/** Builds and serves the page once, for all the test files. */
export default async function setup(project) {
  const { url, close } = await serve(await buildSite(), 0);
  project.provide('site', url);
  return close;
}
