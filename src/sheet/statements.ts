import type { Expression } from '../../grammar/expression/ast.ts';
import type { Assignment, Conditional, Each, For, Report, Statement, While } from '../../grammar/sheet/ast.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import type { Compiler, Run } from '../evaluator/compiler.ts';
import { refuseAsCondition } from '../evaluator/operation.ts';
import type { Context } from '../functions/context.ts';
import { findModule, undefinedMember } from '../functions/lookup.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import { sassNull } from '../values/constants.ts';
import { SassNumber } from '../values/number.ts';
import { costOfWriting } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import { inspect } from '../values/write/value.ts';
import { compileLoad } from './loads.ts';
import { assignAt, originOf } from './module.ts';
import { compileContent, compileDefinition, compileInclude, type Execute } from './routines.ts';
import { BlockScope, scopeOf } from './scopes.ts';
import type { VariableTable } from './variables.ts';

/** Runs `body` in a scope, and gives back what it does. */
export function inScope(scope: BlockScope, context: Context, body: Execute): Value | undefined {
  const outer = context.scope;
  context.scope = scope;
  try {
    return body(context);
  } finally {
    context.scope = outer;
  }
}

/** Turns the statements of one file into closures. */
export class StatementCompiler {
  constructor(protected readonly compiler: Compiler) {}

  block(statements: readonly Statement[]): Execute {
    const steps = statements.map((statement) => this.statement(statement));
    return (context) => {
      for (let index = 0; index < steps.length; index++) {
        try {
          context.spend(COST.statement + context.scope.lookupSteps);
          const result = (steps[index] as Execute)(context);
          if (result) return result;
        } catch (error) {
          throw this.compiler.placed(error, (statements[index] as Statement).span);
        }
      }
      return undefined;
    };
  }

  /** A body is compiled when it first runs, as most of a framework's never do. */
  protected lazyBlock(statements: readonly Statement[]): Execute {
    let execute: Execute | undefined;
    return (context) => {
      execute ??= this.block(statements);
      return execute(context);
    };
  }

  /** Where a block keeps its variables, if they are to be watched. */
  protected variablesFor(_block: object, _context: Context): VariableTable | undefined {
    return undefined;
  }

  /** The scope of a control rule. */
  private scopeFor(rule: Statement, context: Context): BlockScope {
    const outer = scopeOf(context);
    return new BlockScope(outer, outer.reachesGlobals, this.variablesFor(rule, context));
  }

  /** The right side of an assignment. */
  protected assigned(value: Expression): Run {
    return this.compiler.compile(value);
  }

  statement(node: Statement): Execute {
    const { compiler } = this;
    switch (node.type) {
      case 'assignment':
        return this.assignment(node);
      case 'function':
      case 'mixin':
        return compileDefinition(node, this.lazyBlock(node.body), compiler);
      case 'include':
        return compileInclude(node, node.content ? this.lazyBlock(node.content.body) : undefined, compiler);
      case 'content':
        return compileContent(node, compiler);
      case 'return':
        return compiler.compile(node.value);
      case 'if':
        return this.conditional(node);
      case 'each':
        return this.each(node);
      case 'for':
        return this.for(node);
      case 'while':
        return this.while(node);
      case 'import':
      case 'use':
      case 'forward':
        return compileLoad(node, compiler);
      case 'debug':
      case 'warn':
      case 'error':
        return this.report(node);
      default:
        return fail(`A ${node.type} makes CSS, so it runs only in render().`);
    }
  }

  private assignment({ namespace, name, writtenName, value, isDefault, isGlobal }: Assignment): Execute {
    const run = this.assigned(value);
    if (namespace !== null) {
      return (context) => {
        const module = findModule(namespace, context);
        const old = module.variable(name) ?? undefinedMember('variable', name, module, namespace);
        if (!isDefault || old.type === 'null') assignAt(originOf(module, 'variable', name), withoutSlash(run(context)));
        return undefined;
      };
    }
    return (context) => {
      const scope = scopeOf(context);
      const { top } = scope;
      if (writtenName !== name && (isGlobal || scope === top)) top.module.writtenNames.set(name, writtenName);
      if (isDefault) {
        if (scope === top) {
          if (!top.isRoot) top.module.configurable.add(name);
          const configured = top.configuration.take(name)?.realNull;
          if (configured) return void top.assign(name, configured);
          if (top.module.own.variable.peek(name)?.realNull) return undefined;
        }
        if (scope.variable(name)?.realNull) return undefined;
      }
      if (isGlobal && !context.traits.globalFlagDeclares && !top.variable(name)) {
        fail(`!global cannot declare $${abridge(name)}; declare it at the top level first.`);
      }
      (isGlobal ? top : scope).assign(name, withoutSlash(run(context)));
      return undefined;
    };
  }

  private report({ type, value, span }: Report): Execute {
    const run = this.compiler.compile(value);
    return (context) => {
      const result = run(context);
      context.spend(COST.warning + costOfWriting(result));
      const text = result.type === 'string' ? result.text : inspect(result, context.format);
      if (type === 'error') fail(text);
      this.compiler.warn(type === 'debug' ? `@debug: ${text}` : text, span, context);
      return undefined;
    };
  }

  private condition(node: Expression): Run {
    return refuseAsCondition(node, this.compiler) ?? this.compiler.compile(node);
  }

  private conditional(node: Conditional): Execute {
    const branches = node.branches.map(({ condition, body }) => {
      const execute = this.lazyBlock(body);
      const mayDeclare = body.some(({ type }) => type === 'assignment');
      return {
        condition: condition && this.condition(condition),
        execute: mayDeclare ? (context: Context) => inScope(this.scopeFor(node, context), context, execute) : execute,
      };
    });
    return (context) => {
      for (const { condition, execute } of branches) {
        context.spend(COST.operand);
        if (!condition || condition(context).isTruthy) return execute(context);
      }
      return undefined;
    };
  }

  private each(node: Each): Execute {
    const { names, list, body } = node;
    const run = this.compiler.compile(list);
    const execute = this.lazyBlock(body);
    return (context) => {
      const value = run(context);
      const scope = this.scopeFor(node, context);
      return inScope(scope, context, () => {
        for (let index = 0; index < value.length; index++) {
          context.spend(names.length * COST.turn);
          const item = value.get(index) ?? sassNull;
          let position = 0;
          for (const name of names)
            scope.declare(name, withoutSlash(names.length === 1 ? item : (item.get(position++) ?? sassNull)));
          const result = execute(context);
          if (result) return result;
        }
        return undefined;
      });
    };
  }

  private for(node: For): Execute {
    const { name, from, to, isInclusive, body } = node;
    const [runFrom, runTo] = [this.compiler.compile(from), this.compiler.compile(to)];
    const execute = this.lazyBlock(body);
    return (context) => {
      const start = runFrom(context).assertNumber();
      const first = start.assertInt();
      const last = runTo(context).assertNumber().coerceToMatch(start).assertInt();
      const turns = Math.abs(last - first) + Number(isInclusive);
      const scope = this.scopeFor(node, context);
      return inScope(scope, context, () => {
        for (let turn = 0; turn < turns; turn++) {
          context.spend(COST.turn);
          scope.declare(name, new SassNumber(first > last ? first - turn : first + turn, start));
          const result = execute(context);
          if (result) return result;
        }
        return undefined;
      });
    };
  }

  private while(node: While): Execute {
    const { condition, body } = node;
    const holds = this.condition(condition);
    const execute = this.lazyBlock(body);
    return (context) =>
      inScope(this.scopeFor(node, context), context, () => {
        while (holds(context).isTruthy) {
          context.spend(COST.turn);
          const result = execute(context);
          if (result) return result;
        }
        return undefined;
      });
  }
}
