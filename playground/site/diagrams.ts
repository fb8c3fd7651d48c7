// Railroad diagrams of the parsers' own rules, as HTML. This runs while the page is built.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { createExpressionGrammar } from '../../grammar/expression/parse.ts';
import { SelectorParser } from '../../grammar/selector/parser.ts';
import { createSheetGrammar } from '../../grammar/sheet/parse.ts';

/** Chevrotain's types give only `type` of what it serializes. */
interface Production {
  readonly type: string;
  readonly name?: string;
  readonly label?: string;
  readonly separator?: Production;
  readonly definition?: readonly Production[];
}

interface Shape {
  readonly attrs?: { readonly class?: string };
  readonly text?: string;
  readonly items?: readonly Shape[];
  readonly item?: Shape;
  href?: string;
}

type Draw = (rule: Production, name: string) => Shape;

/** Chevrotain's diagram code is no module, but two scripts that leave their work in global variables. */
function loadDrawing(folder: string): Draw {
  const globals = {} as { diagrams_builder: { convertProductionToDiagram: Draw } };
  for (const script of ['vendor/railroad-diagrams.js', 'src/diagrams_builder.js']) {
    runInNewContext(readFileSync(join(folder, script), 'utf8'), globals);
  }
  return globals.diagrams_builder.convertProductionToDiagram;
}

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A rule in words, for those who cannot see its diagram. */
function spell({ type, name = '', label = name, separator, definition = [] }: Production): string {
  if (type === 'Terminal') return label;
  if (type === 'NonTerminal') return name;
  const parts = definition.map(spell);
  const body = parts.join(', then ') || 'nothing';
  if (type === 'Alternation') return `one of (${parts.join('; ')})`;
  if (type === 'Option') return `optionally (${body})`;
  if (!type.startsWith('Repetition')) return body;
  const count = type.includes('Mandatory') ? 'one or more' : 'any number';
  return `${count} of (${body})${separator ? ` separated by ${spell(separator)}` : ''}`;
}

function linkRules(shape: Shape, idOf: (name: string) => string): void {
  if (shape.attrs?.class === 'non-terminal') shape.href = `#${idOf(shape.text ?? '')}`;
  for (const part of shape.items ?? (shape.item ? [shape.item] : [])) linkRules(part, idOf);
}

const rulesOf = (parser: { getSerializedGastProductions(): Production[] }) => parser.getSerializedGastProductions();

const callsOf = ({ type, name = '', definition = [] }: Production): string[] =>
  type === 'NonTerminal' ? [name] : definition.flatMap(callsOf);

/** From the outside in: the start rule, then what it uses, and last the rules that it never reaches. */
function inReadingOrder(rules: Production[], start: string): Production[] {
  const byName = new Map(rules.map((rule) => [rule.name, rule]));
  const reached = new Set(rules.filter(({ name }) => name === start));
  for (const rule of reached) for (const name of callsOf(rule)) reached.add(byName.get(name) ?? rule);
  return [...new Set([...reached, ...rules])];
}

function drawGrammar(draw: Draw, grammar: string, rules: Production[]): string {
  const own = new Set(rules.map(({ name }) => name));
  const idOf = (name: string) => `rule-${own.has(name) ? grammar : 'expression'}-${name}`;
  const index = rules.map(({ name = '' }) => `<li><a href="#${idOf(name)}">${name}</a></li>`);
  const figures = rules.map((rule) => {
    const { name = '' } = rule;
    const diagram = draw(rule, name);
    linkRules(diagram, idOf);
    return `<article class="card rule">
      <h3 id="${idOf(name)}" tabindex="-1">${name}</h3>
      <p class="unseen">${escapeHtml(spell(rule))}</p>
      <div class="track" role="group" aria-label="Diagram of ${name}" tabindex="0">${diagram}</div>
    </article>`;
  });
  return `<div class="grammar" data-grammar="${grammar}" hidden>
    <nav aria-label="Rules"><ul>${index.join('')}</ul></nav>
    <div class="stack">${figures.join('')}</div>
  </div>`;
}

/** `folder` holds Chevrotain's diagram code. */
export function drawGrammars(folder: string): string {
  const draw = loadDrawing(folder);
  const expression = rulesOf(createExpressionGrammar().parser);
  const inherited = new Set(expression.map((rule) => JSON.stringify(rule)));
  const sheet = inReadingOrder(rulesOf(createSheetGrammar().parser), 'sheet');
  return [
    drawGrammar(draw, 'expression', inReadingOrder(expression, 'expression')),
    drawGrammar(
      draw,
      'sheet',
      sheet.filter((rule) => !inherited.has(JSON.stringify(rule))),
    ),
    drawGrammar(draw, 'selector', inReadingOrder(rulesOf(new SelectorParser()), 'list')),
  ].join('');
}
