// All evaluation happens here, so that no input can freeze the page.
import type { State } from '../state.ts';
import { reportExpression } from './expression.ts';
import { reportLibrary } from './library.ts';
import { reportSheet } from './sheet.ts';

const JOBS = { expression: reportExpression, sheet: reportSheet, library: reportLibrary };

export type Reports = { [Job in keyof typeof JOBS]: ReturnType<(typeof JOBS)[Job]> };

addEventListener('message', ({ data }: MessageEvent<{ job: keyof Reports; state: State }>) => {
  postMessage(JOBS[data.job](data.state));
});
postMessage('ready');
