import type { Expression } from '../../../grammar/expression/ast.ts';
import type { Statement } from '../../../grammar/sheet/ast.ts';
import type { Compiler, Run } from '../../evaluator/compiler.ts';
import type { Context } from '../../functions/context.ts';
import type { Execute } from '../../sheet/routines.ts';
import { BlockScope, scopeOf } from '../../sheet/scopes.ts';
import { StatementCompiler } from '../../sheet/statements.ts';
import { VariableTable } from '../../sheet/variables.ts';
import type { Value } from '../../values/value.ts';
import { rendering } from '../context.ts';

/** These take longer to check than to evaluate. */
const TRIVIAL: readonly Expression['type'][] = ['variable', 'number', 'color', 'boolean', 'null'];

function reusable<Result extends Value | undefined>(part: Run<Result>): Run<Result> {
  return (context) => {
    const { journal, css } = rendering(context);
    return journal.run(part, css.module, context);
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
      case 'import':
      case 'use':
      case 'forward':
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
