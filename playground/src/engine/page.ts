// Bootstrap, rendered with the variables of the visitor's sheet.
import { problemOf } from './present.ts';
import type { PageReport } from './reports.ts';
import { type SheetRequest, variablesOf } from './sheet.ts';

async function loadBootstrap() {
  const { default: sheet } = await import('./bootstrap.scss?sheet');
  return { sheet, names: new Set(sheet.run().variables().keys()) };
}

let loading: ReturnType<typeof loadBootstrap> | undefined;

/** There is no report while the visitor's sheet fails. The sheet's own report says why. */
export async function reportPage(request: SheetRequest): Promise<PageReport | undefined> {
  const variables = variablesOf(request);
  if (!variables) return undefined;
  loading ??= loadBootstrap();
  const { sheet, names } = await loading;
  const shared = new Map([...variables].filter(([name]) => names.has(name)));
  const start = performance.now();
  try {
    return { css: sheet.render(shared).css, names: [...shared.keys()], milliseconds: performance.now() - start };
  } catch (error) {
    return { failure: problemOf(error).message };
  }
}
