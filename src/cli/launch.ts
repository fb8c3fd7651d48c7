#!/usr/bin/env node
// Reading code takes most of a short run, so `main.ts` is bundled twice: whole, and without its dynamic imports.
import { join } from 'node:path';
import { parseArguments } from './arguments.ts';
import { runCached } from './code-cache.ts';

function isPlainExpression(): boolean {
  try {
    const { command, json, sheets, dataFiles } = parseArguments(process.argv.slice(2));
    return command === 'evaluate' && !json && sheets.length + dataFiles.length === 0;
  } catch {
    // Either bundle will report the bad usage.
    return true;
  }
}

if (isPlainExpression()) runCached(join(__dirname, 'command-small.cjs'), join(__dirname, '../.code-cache'));
else require('./command.cjs');
