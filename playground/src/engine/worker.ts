// All evaluation happens here, so that no input can freeze the page.
import type { State } from '../state.ts';
import { reportExpression } from './expression.ts';
import { reportLibrary } from './library.ts';
import { reportPage } from './page.ts';
import { reportCss, reportSheet } from './sheet.ts';

const JOBS = {
  expression: reportExpression,
  sheet: reportSheet,
  css: reportCss,
  page: reportPage,
  library: reportLibrary,
};

export type Reports = { [Job in keyof typeof JOBS]: Awaited<ReturnType<(typeof JOBS)[Job]>> };

addEventListener('message', ({ data }: MessageEvent<{ job: keyof Reports; state: State }>) => {
  // The page hears of a rejected promise only if it is reported as an error.
  Promise.resolve(JOBS[data.job](data.state)).then((report) => postMessage(report), reportError);
});
postMessage('ready');
