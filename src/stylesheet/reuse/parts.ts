// A part is a statement outside any mixin or function, or the value of an assignment there. One at the top level of a
// file is reused whole. When it must run again, the parts inside it are recorded too, so that next time a rule with one
// changed declaration keeps the others.
import type { Expression } from '../../../grammar/expression/ast.ts';
import type { Statement } from '../../../grammar/sheet/ast.ts';
import { COST } from '../../base/costs.ts';
import type { Compiler, Run } from '../../evaluator/compiler.ts';
import type { Context } from '../../functions/context.ts';
import type { Execute } from '../../sheet/routines.ts';
import { BlockScope, scopeOf } from '../../sheet/scopes.ts';
import { VariableTable } from '../../sheet/variables.ts';
import type { Value } from '../../values/value.ts';
import { type RenderContext, rendering } from '../context.ts';
import { CssCompiler } from '../statements.ts';
import type { Leaf } from '../tree.ts';
import { type PartEntry, PartLog, type PartOutput } from './records.ts';

type Part = Run<Value | undefined>;

/** Does what a part did in the last render, if it would read the same. */
function repeats({ position, output, items }: PartEntry, context: RenderContext): boolean {
  const { journal, css } = context;
  if (!output || position !== journal.records.outline.length || !journal.repeats(output, context, true)) return false;
  if (css.isAtTopLevel) {
    for (const node of output.nodes) css.module.nodes.push(node);
    for (const event of output.events) css.module.events.push(event);
  } else for (const node of output.nodes) css.add(node as Leaf);
  journal.admits(items);
  return true;
}

/** Runs a part, and gives its result with what could stand for it next time. */
function record(part: Part, old: PartEntry | undefined, context: RenderContext): [Value | undefined, PartOutput?] {
  const { journal, css } = context;
  const { module, cursor, blocks, isAtTopLevel } = css;
  const [firstNode, firstEvent] = [cursor.children.length, module.events.length];
  const [trace, { isSpoiled, readsParent }] = journal.record(part, context);
  // A value that has come out as before keeps its identity, so that its readers need not compare it again.
  const result = old?.output && journal.isSame(trace.result, old.output.result) ? old.output.result : trace.result;
  const events = module.events.slice(firstEvent);
  // Inside a block, only declarations and comments mean the same whatever has changed around them.
  const dependsOnPlace = readsParent || events.length > 0 || css.blocks !== blocks;
  if (isSpoiled || (dependsOnPlace && !isAtTopLevel)) return [result];
  const nodes = css.cursor.children.slice(css.cursor === cursor ? firstNode : 0);
  // Adding those again is paid for again.
  const steps = trace.steps - (isAtTopLevel ? 0 : nodes.length * COST.node);
  return [result, { reads: trace.reads, writes: trace.writes, result, steps, nodes, events }];
}

function runPart(part: Part, context: RenderContext): Value | undefined {
  const { journal } = context;
  const { log } = journal;
  if (!log || journal.isFull || !scopeOf(context).isWatched) return part(context);
  const old = journal.previous && log.take(part);
  if (old && repeats(old, context)) {
    log.entries.push(old);
    return old.output?.result;
  }
  const [position, itemsBefore] = [journal.records.outline.length, journal.items];
  const inner = old || journal.recording ? new PartLog(old?.inner) : undefined;
  journal.log = inner;
  const [result, output] = record(part, old, context);
  journal.log = log;
  const items = output ? output.nodes.length + output.events.length : 0;
  const innerItems = journal.items - itemsBefore;
  if (journal.admits(items))
    log.entries.push({ part, position, output, inner: inner?.entries, items: items + innerItems });
  return result;
}

function reusable<Result extends Value | undefined>(part: Run<Result>): Run<Result> {
  return (context) => runPart(part, rendering(context)) as Result;
}

/** After one of these statements, a name in a function may mean something else. */
function defining(execute: Execute): Execute {
  return (context) => {
    execute(context);
    // What a block defines is out of the sight of the functions whose calls are recorded.
    if (!(context.scope instanceof BlockScope)) rendering(context).journal.definitions++;
    return undefined;
  };
}

/** These take longer to check than to evaluate. */
const TRIVIAL: readonly Expression['type'][] = ['variable', 'number', 'color', 'boolean', 'null'];

/** Compiles a file into parts. */
export class PartsCompiler extends CssCompiler {
  /** For the statements that have no parts inside them. */
  private readonly whole: CssCompiler;

  /** `firstRun` compiles the same file, with budgets of its own. */
  constructor(
    compiler: Compiler,
    isPlainCss: boolean,
    once: Context,
    private readonly firstRun: CssCompiler,
  ) {
    super(compiler, isPlainCss, once);
    this.whole = new CssCompiler(compiler, isPlainCss, once);
  }

  override statement(node: Statement): Execute {
    switch (node.type) {
      // These always run, so that only the turn of a loop that reads a changed value is done again.
      case 'assignment':
      case 'if':
      case 'each':
      case 'for':
      case 'while':
      case 'import':
        return super.statement(node);
      case 'function':
      case 'mixin':
      case 'use':
      case 'forward':
        return defining(this.whole.statement(node));
      case 'style-rule':
      case 'media':
      case 'supports':
      case 'at-rule':
        return reusable(super.statement(node));
      default:
        return reusable(this.whole.statement(node));
    }
  }

  /** Most rules run once and are reused ever after, so a body's closures are kept only from its second run on. */
  protected override lazyBlock(statements: readonly Statement[]): Execute {
    const execute = super.lazyBlock(statements);
    let hasRun = false;
    return (context) => {
      if (hasRun || rendering(context).journal.log) return execute(context);
      hasRun = true;
      return this.firstRun.block(statements)(context);
    };
  }

  protected override assigned(value: Expression): Run {
    const run = super.assigned(value);
    return TRIVIAL.includes(value.type) ? run : reusable(run);
  }

  protected override variablesFor(block: object, context: Context): VariableTable {
    return rendering(context).journal.watch(block, new VariableTable());
  }
}
