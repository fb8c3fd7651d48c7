import { resolveEscapes } from '../../grammar/escapes.ts';
import type {
  ColorNode,
  Expression,
  ListNode,
  MapNode,
  StringNode,
  VariableNode,
} from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { SassError } from '../base/error.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import { findModule, undefinedMember } from '../functions/lookup.ts';
import { listOf, SassMap } from '../values/collections.ts';
import { spelledColor } from '../values/color.ts';
import { sassBoolean, sassNull } from '../values/constants.ts';
import { SassNumber } from '../values/number.ts';
import { admit } from '../values/size.ts';
import { SassString, unquoted } from '../values/string.ts';
import type { Value } from '../values/value.ts';
import { describe } from '../values/write/value.ts';
import { compileCall, compileInterpolatedCall } from './call.ts';
import { type CompileOptions, Compiler, type Operand, type Run, resolve, resolveAll } from './compiler.ts';
import { compileIf } from './css-if.ts';
import { compileParts, plainText } from './interpolation.ts';
import { warnAboutSlashList } from './mistakes.ts';
import { compileOperation, compileUnary } from './operation.ts';

export const createCompiler = (options: CompileOptions): Compiler => new Compiler(translate, options);

function translate(node: Expression, compiler: Compiler): Operand {
  switch (node.type) {
    case 'number':
      return new SassNumber(Number(node.value), node.unit);
    case 'color':
      return colorOf(node);
    case 'string':
      return compileString(node, compiler);
    case 'boolean':
      return sassBoolean(node.value);
    case 'parent':
      compiler.markUnknown();
      return compiler.at(node.span, (context) => context.parentSelector?.() ?? sassNull);
    case 'null':
      return sassNull;
    case 'variable':
      return compileVariable(node, compiler);
    case 'list':
      return warnAboutSlashList(node, false, compiler, compileList(node, compiler));
    case 'map':
      return compileMap(node, compiler);
    case 'parenthesized':
      return warnAboutSlashList(node.expression, true, compiler, compiler.compile(node.expression));
    case 'unary':
      return compileUnary(node, compiler);
    case 'operation':
      return compileOperation(node, compiler);
    case 'call':
      return compileCall(node, compiler);
    case 'interpolated-call':
      return compileInterpolatedCall(node, compiler);
    case 'if':
      return compileIf(node, compiler);
  }
}

/** The grammar makes a color node only of valid text. */
function colorOf({ text }: ColorNode): Value {
  return spelledColor((parseColor(text) ?? parseColor(resolveEscapes(text))) as Color, text);
}

const stringOf = (text: string, quoted: boolean) => (quoted ? new SassString(text) : unquoted(text));

function compileString(node: StringNode, compiler: Compiler): Operand {
  const text = plainText(node.parts);
  return text === undefined ? compileInterpolated(node, compiler) : stringOf(text, node.quoted);
}

function compileInterpolated({ parts, quoted, span }: StringNode, compiler: Compiler): Run {
  const run = compileParts(parts, compiler);
  return compiler.at(span, (context) => stringOf(run(context), quoted));
}

function compileVariable({ namespace, name, span }: VariableNode, compiler: Compiler): Run {
  compiler.markUnknown();
  if (namespace !== null) {
    return compiler.at(span, (context) => {
      const module = findModule(namespace, context);
      return module.variable(name) ?? undefinedMember('variable', name, module, namespace);
    });
  }
  compiler.variableNames.push(name);
  return (context) => {
    try {
      const { scope } = context;
      context.spend(scope.lookupSteps);
      return scope.variable(name) ?? undefinedMember('variable', name, scope);
    } catch (error) {
      throw compiler.placed(error, span);
    }
  };
}

function compileList(node: ListNode, compiler: Compiler): Run {
  const { separator, bracketed, span } = node;
  const items = compiler.operands(node.items);
  return compiler.at(span, (context) => {
    // Paid for before the items run, since one of them may be a call that never returns.
    context.spend(COST.list + items.length * COST.operand);
    return admit(listOf(resolveAll(items, context), separator, bracketed), context);
  });
}

function compileMap({ entries, span }: MapNode, compiler: Compiler): Run {
  const operands: Operand[] = [];
  for (const [key, value] of entries) operands.push(compiler.operand(key), compiler.operand(value));
  return compiler.at(span, (context) => {
    context.spend(COST.map);
    const map = new SassMap();
    for (let index = 0; index < entries.length; index++) {
      const key = resolve(operands[2 * index] as Operand, context);
      if (map.fill(key, resolve(operands[2 * index + 1] as Operand, context), context)) continue;
      const error = new SassError(`The key ${describe(key)} occurs twice in this map.`);
      throw compiler.placed(error, entries[index]?.[0].span ?? span);
    }
    return admit(map, context);
  });
}
