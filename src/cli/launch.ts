#!/usr/bin/env node
// Reading code takes most of a short run, so `main.ts` is bundled twice: whole, and without its dynamic imports.
import { parseArguments } from './arguments.ts';

function isPlainExpression(): boolean {
  try {
    const { command, json, sheets, dataFiles } = parseArguments(process.argv.slice(2));
    return command === 'evaluate' && !json && sheets.length + dataFiles.length === 0;
  } catch {
    // Either bundle will report the bad usage.
    return true;
  }
}

require(isPlainExpression() ? './command-small.cjs' : './command.cjs');
