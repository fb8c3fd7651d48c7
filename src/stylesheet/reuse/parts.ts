// A part is a statement at the top level of a file or of its loops, or the value of an assignment there.
import type { Expression } from '../../../grammar/expression/ast.ts';
import type { Statement } from '../../../grammar/sheet/ast.ts';
import type { Compiler, Run } from '../../evaluator/compiler.ts';
import type { Context } from '../../functions/context.ts';
import type { Execute } from '../../sheet/routines.ts';
import { BlockScope, scopeOf } from '../../sheet/scopes.ts';
import { StatementCompiler } from '../../sheet/statements.ts';
import { VariableTable } from '../../sheet/variables.ts';
import type { Value } from '../../values/value.ts';
import { type RenderContext, rendering } from '../context.ts';

/** These take longer to check than to evaluate. */
const TRIVIAL: readonly Expression['type'][] = ['variable', 'number', 'color', 'boolean', 'null'];

/** Runs a part, or does what it did in the last render. A part within other work, as in a nested `@import`, just runs. */
function runPart(part: Run<Value | undefined>, context: RenderContext): Value | undefined {
  const { journal } = context;
  if (journal.recording || journal.isFull) return part(context);
  const { parts, outline } = journal.records;
  const css = context.css.module;
  const position = outline.length;

  const old = journal.takeEntry(part);
  if (old?.position === position && journal.repeats(old, context)) {
    for (const node of old.nodes) css.nodes.push(node);
    for (const event of old.events) css.events.push(event);
    if (journal.admits(old.nodes.length + old.events.length)) parts.push(old);
    return old.result;
  }

  const [firstNode, firstEvent] = [css.nodes.length, css.events.length];
  const [trace, { isSpoiled }] = journal.record(part, context);
  // A value that has come out as before keeps its identity, so that its readers need not compare it again.
  const result = old && journal.isSame(trace.result, old.result) ? old.result : trace.result;
  const [nodes, events] = [css.nodes.slice(firstNode), css.events.slice(firstEvent)];
  const { reads, writes, steps } = trace;
  if (journal.admits(nodes.length + events.length) && !isSpoiled)
    parts.push({ part, position, reads, writes, result, steps, nodes, events });
  return result;
}

function reusable<Result extends Value | undefined>(part: Run<Result>): Run<Result> {
  return (context) => runPart(part, rendering(context)) as Result;
}

/** After one of these statements, a name in a function may mean something else. */
function defining(execute: Execute): Execute {
  return (context) => {
    execute(context);
    rendering(context).journal.definitions++;
    return undefined;
  };
}

/** Compiles the top level of a file into the parts that the journal can reuse. `inner` compiles what is in them. */
export class TopLevelCompiler extends StatementCompiler {
  constructor(
    compiler: Compiler,
    private readonly inner: StatementCompiler,
  ) {
    super(compiler);
  }

  override statement(node: Statement): Execute {
    switch (node.type) {
      // These always run, so that only the turn of a loop that reads a changed value is done again.
      case 'assignment':
      case 'if':
      case 'each':
      case 'for':
      case 'while':
        return super.statement(node);
      case 'function':
      case 'mixin':
      case 'use':
      case 'forward':
        return defining(this.inner.statement(node));
      case 'import':
        return this.inner.statement(node);
      default:
        return reusable(this.inner.statement(node));
    }
  }

  protected override assigned(value: Expression): Run {
    const run = super.assigned(value);
    return TRIVIAL.includes(value.type) ? run : reusable(run);
  }

  protected override scopeFor(rule: Statement, context: Context): BlockScope {
    const outer = scopeOf(context);
    return new BlockScope(outer, outer.reachesGlobals, rendering(context).journal.watch(rule, new VariableTable()));
  }
}
