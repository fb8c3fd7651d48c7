// Writes the nodes of the tree as Sass does, in either style.
import { COST } from '../base/costs.ts';
import { abridge, fail, place, SassError } from '../base/error.ts';
import { positionOf } from '../base/source.ts';
import type { Context } from '../functions/context.ts';
import { type SelectorList, writeRuleSelector } from '../selector/rule.ts';
import { compressed, type Format } from '../values/write/format.ts';
import { writeQuoted } from '../values/write/string.ts';
import { toCss } from '../values/write/value.ts';
import { escapeFrom, escapeFromComment } from './containment.ts';
import type { RuleEvent } from './extend/events.ts';
import { writeQueries } from './media.ts';
import type { Comment, Container, CssNode, Declaration, Import, Origin, OutputStyle } from './tree.ts';
import { onOneLine, reindent } from './whitespace.ts';

export interface WriteOptions {
  readonly style: OutputStyle;
  /** Whether to refuse text that would leave its place. */
  readonly isGuarded: boolean;
  selectorOf(rule: RuleEvent): SelectorList;
}

const columnOf = ({ source, span }: Origin) => positionOf(source, span.start).column - 1;

const needsSemicolon = (node: CssNode) => node.type !== 'comment' && !('children' in node);

/** A comment stays on the line where the node before it ended, or where the block around it opened. */
function trails(node: CssNode, { source, span }: Origin): boolean {
  if (node.type !== 'comment' || node.origin.source !== source) return false;
  const { start } = node.origin.span;
  const { line, column } = positionOf(source, start);
  if (start < span.start || start >= span.end) return positionOf(source, span.end).line === line;
  return source.text.slice(Math.max(span.start, start - column + 1), start).includes('{');
}

export class Writer {
  private readonly isExpanded: boolean;
  private readonly format: Format;

  constructor(
    private readonly options: WriteOptions,
    private readonly context: Context,
  ) {
    this.isExpanded = options.style === 'expanded';
    this.format = this.isExpanded ? context.format : compressed(context.format);
  }

  /** The text of a node without its semicolon, or `undefined` if it is left out. */
  node(node: CssNode, indentation = ''): string | undefined {
    try {
      const text = 'children' in node ? this.container(node, indentation) : this.leaf(node, indentation);
      this.context.checkSize(text?.length ?? 0);
      return text;
    } catch (error) {
      throw error instanceof SassError ? place(error, node.origin.source, node.origin.span) : error;
    }
  }

  /** What goes between two nodes. */
  gap(previous: CssNode, next: CssNode, indentation = ''): string {
    const semicolon = needsSemicolon(previous) ? ';' : '';
    if (!this.isExpanded) return semicolon;
    if (trails(next, previous.origin)) return `${semicolon} `;
    return `${semicolon}${previous.endsGroup && indentation === '' ? '\n\n' : '\n'}${indentation}`;
  }

  /** What follows the last node of a block or of the stylesheet. */
  end(last: CssNode): string {
    return this.isExpanded && needsSemicolon(last) ? ';' : '';
  }

  private leaf(node: Exclude<CssNode, Container>, indentation: string): string | undefined {
    switch (node.type) {
      case 'declaration':
        return this.declaration(node, indentation);
      case 'comment':
        return this.comment(node, indentation);
      case 'import':
        return this.checked(this.import(node), '@import');
      case 'at-statement':
        return this.checked(node.prelude ? `@${node.name} ${node.prelude}` : `@${node.name}`, 'at-rule');
    }
  }

  private declaration({ name, value, origin }: Declaration, indentation: string): string {
    this.checked(name, 'property name');
    if (typeof value !== 'string') {
      const text = this.checked(toCss(value, this.format), 'value', name.startsWith('--'));
      return this.isExpanded ? `${name}: ${text}` : `${name}:${text}`;
    }
    let text = value;
    this.context.spend(value.length * COST.scannedCharacter);
    if (value.includes('\n'))
      text = this.isExpanded ? reindent(value, columnOf(origin), indentation) : onOneLine(value);
    return `${name}:${this.checked(text, 'value', true)}`;
  }

  private comment({ text, origin }: Comment, indentation: string): string | undefined {
    if (!this.isExpanded && !text.startsWith('/*!')) return undefined;
    this.context.spend(text.length * COST.outputCharacter);
    // The map that it points to is not that of this output.
    if (/^\/\*# source(?:Mapping)?URL=/.test(text)) return '';
    if (this.options.isGuarded) this.refuse(text, 'comment', escapeFromComment(text));
    return text.includes('\n') ? reindent(text, columnOf(origin), indentation) : text;
  }

  private import({ url, modifiers }: Import): string {
    if (this.isExpanded) return modifiers ? `@import ${url} ${modifiers}` : `@import ${url}`;
    const bare = url.startsWith('u') ? url.slice('url('.length, -1) : url;
    return `@import${/^["']/.test(bare) ? bare : writeQuoted(bare)}${modifiers}`;
  }

  private container(node: Container, indentation: string): string | undefined {
    if (node.children.length === 0 && node.type !== 'at-rule') return undefined;
    const head = this.checked(this.head(node, indentation), node.type === 'style-rule' ? 'selector' : 'rule');
    const block = head && this.block(node, indentation);
    return block ? `${head}${this.isExpanded ? ' ' : ''}${block}` : undefined;
  }

  private head(node: Container, indentation: string): string {
    const { style, selectorOf } = this.options;
    switch (node.type) {
      case 'style-rule':
        return writeRuleSelector(selectorOf(node.rule), style, indentation, this.context);
      case 'keyframe':
        return node.selectors.join(this.isExpanded ? ', ' : ',');
      case 'media':
        return this.keyword('@media', writeQueries(node.queries, style));
      case 'supports':
        return this.keyword('@supports', node.condition);
      case 'at-rule':
        return node.prelude ? `@${node.name} ${node.prelude}` : `@${node.name}`;
    }
  }

  private keyword(name: string, rest: string): string {
    return this.isExpanded || !rest.startsWith('(') ? `${name} ${rest}` : name + rest;
  }

  private block(node: Container, indentation: string): string | undefined {
    const { isExpanded, context } = this;
    const inner = isExpanded ? `${indentation}  ` : '';
    let text = '{';
    let previous: CssNode | undefined;
    let isOneLine = false;
    for (const child of node.children) {
      const isTrailing = isExpanded && trails(child, (previous ?? node).origin);
      const written = this.node(child, isTrailing ? '' : inner);
      if (written === undefined) continue;
      if (previous) text += this.gap(previous, child, inner);
      else if (isExpanded) text += isTrailing ? ' ' : `\n${inner}`;
      text += written;
      context.checkSize(text.length);
      isOneLine = isTrailing && !previous;
      previous = child;
    }
    if (!previous) return node.type === 'at-rule' ? '{}' : undefined;
    if (!isExpanded) return `${text}}`;
    return `${text}${this.end(previous)}${isOneLine ? ' ' : `\n${indentation}`}}`;
  }

  private checked(text: string, what: string, allowsBlocks = false): string {
    this.context.spend(text.length * COST.outputCharacter);
    if (this.options.isGuarded) this.refuse(text, what, escapeFrom(text, allowsBlocks));
    return text;
  }

  private refuse(text: string, what: string, reason: string | undefined): void {
    if (reason)
      fail(`The ${what} ${abridge(text.trim())} ${reason}. A variable given to render() must stay a single value.`);
  }
}
