// Leaves out of the bundle the features of Chevrotain and Color.js that sassscript never turns on, which no bundler
// can tell by itself. Tests of the source still run on the whole libraries, with every validation on.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const nothing = (...names) => names.map((name) => `export const ${name} = () => [];`).join('');

const trait = (name) => `export class ${name} { init${name}() {} }`;

/** Files that are replaced whole, by the end of their path. */
const STAND_INS = {
  // Validating grammars.
  'parse/grammar/checks.js': nothing(
    ...['validateLookahead', 'validateGrammar', 'validateRuleIsOverridden', 'validateNoLeftRecursion'],
    ...['validateEmptyOrAlternative', 'validateAmbiguousAlternationAlternatives', 'validateSomeNonEmptyLookaheadPath'],
  ),
  // Chevrotain's own messages, which no user sees.
  'parse/errors_public.js': `
    const silent = new Proxy({}, { get: () => () => '' });
    export { silent as defaultParserErrorProvider, silent as defaultGrammarResolverErrorProvider, silent as defaultGrammarValidatorErrorProvider };`,
  // Its lookahead, in place of which the parsers bring their own.
  'grammar/llk_lookahead.js': 'export class LLkLookaheadStrategy {}',
  'parse/grammar/lookahead.js': `export const PROD_TYPE = {}; ${nothing('getLookaheadPaths', 'getLookaheadPathsForOr', 'getLookaheadPathsForOptionalProd')}`,
  // Error recovery, concrete syntax trees, content assist and tracing.
  'traits/recoverable.js': `export const IN_RULE_RECOVERY_EXCEPTION = ''; ${trait('Recoverable')}`,
  'traits/tree_builder.js': trait('TreeBuilder'),
  'cst-dts-gen/lib/src/api.js': nothing('generateCstDts'),
  'traits/context_assist.js': trait('ContentAssist'),
  'traits/perf_tracer.js':
    'export class PerformanceTracer { initPerformanceTracer() {} TRACE_INIT(_, run) { return run(); } }',
  // Working out a pattern's first characters. Tokens give them as hints instead.
  'scan/reg_exp.js': `export const failedOptimizationPrefixMsg = ''; ${nothing('canMatchCharCode', 'getOptimizedStartCodesIndices')}`,
  'scan/reg_exp_parser.js': nothing('getRegExpAst', 'clearRegExpParserCache'),
  // Color.js's own parser of color strings.
  'colorjs.io/src/keywords.js': 'export default {};',
  'colorjs.io/src/getColor.js': 'export default undefined;',
  'colorjs.io/src/Format.js': 'export default undefined;',
};

/** Settings that never change, as constants, so that the code behind them drops out. */
const CONSTANTS = {
  // It never runs, but security scanners and bundlers warn about it.
  'to-fast-properties.js': [[/\(0, eval\)\(toBecomeFast\);/, '']],
  // A table of 65,536 entries, filled at every start, for what one division gives.
  'scan/lexer.js': [
    [/initCharCodeToOptimizedIndexMap\(\);/, ''],
    [/: charCodeToOptimizedIdxMap\[charCode\]/, ': 255 + ~~(charCode / 255)'],
  ],
  'scan/lexer_public.js': [
    [/this\.config\.skipValidations === false/g, 'false'],
    [/trackLines === true/g, 'false'],
    [/recoveryEnabled === false/g, 'true'],
    [/cloneEmptyGroups\(this\.emptyGroups\)/, 'this.emptyGroups'],
    [/this\.computeNewColumn\(column, imageLength\)/g, 'column'],
    [/Object\.freeze\(emptyArray\);/g, ''],
    [/longerAlt !== undefined/, 'false'],
    // Pushing onto an empty array makes room for 17 items, at every call, where most texts stay in their first mode.
    [/const modeStack = \[\];/, 'const modeStack = [initialMode];'],
    [/modeStack\.push\(newMode\);/, 'if (currModePatternsLength > 0) $&'],
  ],
  'parser/parser.js': [
    [/isEmpty\(resolverErrors\) && this\.skipValidations === false/g, 'false'],
    [/if \(this\.recoveryEnabled\)/g, 'if (false)'],
    // Recording adds and deletes a hundred fields, which is slow on an object that has been optimized already.
    [/toFastProperties\(this\);/, ''],
    [/this\.disableRecording\(\);/, '$& toFastProperties(this);'],
  ],
  'traits/recognizer_engine.js': [
    [/this\.outputCst === true/g, 'false'],
    // A parse ends at its first fault, so there is nothing to recover from, to go back to or to add to a tree.
    [/catch \(\w+\) \{[^}]*\}(\s*finally)?/g, (_, isFinal) => isFinal ?? 'finally {}'],
    [/this\.(?:attemptInRepetitionRecovery|cst[A-Z]\w+)\([^;]*\);/g, ''],
    [/this\.(?:isBackTrackingStack|CST_STACK|RULE_OCCURRENCE_STACK\w*)(?:\[[^\]]*\])?(?: =[^;]*|--);/g, ''],
    [/^ {4}(?:invokeRuleCatch|subruleInternalError|consumeInternalRecovery|\w+RecogState)\(.*?^ {4}\}/gms, ''],
    // The parsers look for leftover tokens themselves.
    [/this\.isAtEndOfInput\(\) === false/, 'false'],
  ],
};

const entryFor = (table, path) =>
  Object.entries(table).find(([end]) => path.replaceAll('\\', '/').endsWith(`/${end}`))?.[1];

export const slim = {
  name: 'slim',
  setup(build) {
    build.onResolve({ filter: /^lodash-es$/ }, () => ({ path: fileURLToPath(new URL('lodash.js', import.meta.url)) }));
    build.onLoad({ filter: /node_modules.(?:@?chevrotain|colorjs\.io)/ }, ({ path }) => {
      let contents = entryFor(STAND_INS, path) ?? readFileSync(path, 'utf8');
      for (const [pattern, replacement] of entryFor(CONSTANTS, path) ?? []) {
        const replaced = contents.replace(pattern, replacement);
        if (replaced === contents) throw new Error(`${path} no longer holds ${pattern}.`);
        contents = replaced;
      }
      return { contents };
    });
  },
};
