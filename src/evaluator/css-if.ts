// CSS's `if()`: Sass decides the conditions that it can, and leaves the rest to the browser.
// https://github.com/sass/sass/blob/main/spec/expressions.md#ifexpression-1

import type { Condition, ConditionChain, IfNode } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { sassNull } from '../values/constants.ts';
import { cssOf } from '../values/operators.ts';
import { unquoted } from '../values/string.ts';
import type { Compiler, Run } from './compiler.ts';
import { compileParts } from './interpolation.ts';

/** A decision, or the CSS of a condition that stays open. */
type Verdict = Run<boolean | string>;

export function compileIf({ branches, span }: IfNode, compiler: Compiler): Run {
  const compiled = branches.map(({ condition, value }) => ({
    verdict: condition ? compileCondition(condition, compiler) : () => true,
    value: compiler.compile(value),
  }));
  return compiler.at(span, (context) => {
    let open = '';
    for (const { verdict, value } of compiled) {
      context.spend(COST.operator);
      const result = verdict(context);
      if (result === false) continue;
      if (result === true && !open) return value(context);
      open += `${open && '; '}${result === true ? 'else' : result}: ${cssOf(value(context), context)}`;
      context.checkSize(open.length);
    }
    return open ? unquoted(`if(${open})`) : sassNull;
  });
}

function compileCondition(condition: Condition, compiler: Compiler): Verdict {
  if (condition.type === 'css-condition') return compileParts(condition.parts, compiler, { writesStrings: true });
  if (condition.type === 'condition-chain') return compileChain(condition, compiler);
  if (condition.type === 'sass-condition') {
    const run = compiler.compile(condition.expression);
    return (context) => run(context).isTruthy;
  }
  const inner = compileCondition(condition.condition, compiler);
  const isNot = condition.type === 'not-condition';
  return (context) => {
    context.spend(COST.operator);
    const result = inner(context);
    if (typeof result === 'boolean') return result !== isNot;
    return isNot ? `not ${result}` : `(${result})`;
  };
}

function compileChain({ first, rest }: ConditionChain, compiler: Compiler): Verdict {
  const decisive = rest.some(({ operator }) => operator === 'or');
  const members = [{ operator: null, operand: first }, ...rest].map(({ operator, operand }) => ({
    joint: operator ? ` ${operator} ` : ' ',
    verdict: compileCondition(operand, compiler),
    isParenthesized: operand.type === 'parenthesized-condition',
  }));
  return (context) => {
    const open: { joint: string; text: string; isParenthesized: boolean }[] = [];
    let length = 0;
    for (const member of members) {
      context.spend(COST.operand + COST.operator);
      const result = member.verdict(context);
      if (result === decisive) return decisive;
      if (typeof result === 'boolean') continue;
      open.push({ ...member, text: result });
      length += result.length;
      context.checkSize(length);
    }
    const [only] = open;
    if (!only) return !decisive;
    if (open.length === 1 && only.isParenthesized) return only.text.slice(1, -1);
    return open.map(({ joint, text }, index) => (index > 0 ? joint + text : text)).join('');
  };
}
