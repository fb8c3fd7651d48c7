import { abridge } from '../../../src/base/error.ts';
import { canonicalName, normalizeEscapes } from '../../escapes.ts';
import { variableName } from '../../expression/literals.ts';
import * as t from '../../expression/tokens.ts';
import { checkPublic } from '../../expression/words.ts';
import { identifierEnd } from '../../patterns.ts';
import { spanOf } from '../../token-factory.ts';
import type { Forward, Setting, Use } from '../ast.ts';
import * as s from '../lexer/tokens.ts';
import { ImportParser, urlOf } from './import-parser.ts';

/** The last part of a URL, without a leading underscore or an extension. */
const defaultNamespace = (url: string) => (url.split(/[/:]/).at(-1) ?? '').replace(/^_/, '').split('.', 1)[0] ?? '';

/** The rules that load modules: `@use` and `@forward`. */
export abstract class ModuleParser extends ImportParser {
  /** The namespaces that this file has given out so far. */
  protected readonly namespaces = new Set<string>();

  /** A gate for one of the identifiers that are keywords only in their place. */
  protected isWord(...words: string[]): () => boolean {
    return () => words.includes(this.LA(1).image.toLowerCase());
  }

  protected readonly useRule = this.RULE('use', (): Use => {
    const { startOffset } = this.CONSUME(s.AtUse);
    const urlToken = this.CONSUME(t.PlainString);
    const alias = this.OPTION({
      GATE: this.isWord('as'),
      DEF: () => {
        this.CONSUME(t.Word);
        return this.OR({
          DEF: [{ ALT: () => this.CONSUME(t.Star) }, { ALT: () => this.CONSUME1(t.Word) }],
          ERR_MSG: 'a namespace',
        });
      },
    });
    const span = this.ACTION(() => this.spanFrom(startOffset));
    const settings = this.OPTION1({
      GATE: this.isWord('with'),
      DEF: () => this.SUBRULE(this.settings, { ARGS: [false] }),
    });
    this.SUBRULE(this.endOfStatement);
    return this.ACTION(() => {
      const url = urlOf(urlToken);
      const namespace = alias ? normalizeEscapes(alias.image) : defaultNamespace(url);
      if (namespace !== '*' && identifierEnd(namespace, 0) !== namespace.length) {
        this.fail(`"${abridge(namespace)}" cannot be a namespace; choose one with "as".`, spanOf(alias ?? urlToken));
      }
      if (this.namespaces.has(namespace)) this.fail(`The namespace ${abridge(namespace)} is taken.`, span);
      if (namespace !== '*') this.namespaces.add(namespace);
      return { type: 'use', url, namespace: namespace === '*' ? null : namespace, settings: settings ?? [], span };
    });
  });

  protected readonly forwardRule = this.RULE('forward', (): Forward => {
    const { startOffset } = this.CONSUME(s.AtForward);
    const url = urlOf(this.CONSUME(t.PlainString));
    const prefix = this.OPTION({
      GATE: this.isWord('as'),
      DEF: () => {
        this.CONSUME(t.Word);
        const { image } = this.CONSUME1(t.Word);
        this.CONSUME(t.Star);
        return canonicalName(normalizeEscapes(image));
      },
    });
    const filter = this.OPTION1({ GATE: this.isWord('show', 'hide'), DEF: () => this.SUBRULE(this.filter) });
    const span = this.ACTION(() => this.spanFrom(startOffset));
    const settings = this.OPTION2({
      GATE: this.isWord('with'),
      DEF: () => this.SUBRULE(this.settings, { ARGS: [true] }),
    });
    this.SUBRULE(this.endOfStatement);
    return { type: 'forward', url, prefix: prefix ?? '', filter: filter ?? null, settings: settings ?? [], span };
  });

  private readonly filter = this.RULE('showOrHide', (): Forward['filter'] => {
    const shows = this.CONSUME(t.Word).image.toLowerCase() === 'show';
    const names: string[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: t.Comma,
      DEF: () => {
        const { image } = this.OR({
          DEF: [{ ALT: () => this.CONSUME(t.Variable) }, { ALT: () => this.CONSUME1(t.Word) }],
          ERR_MSG: 'a name',
        });
        names.push(this.ACTION(() => canonicalName(normalizeEscapes(image))));
      },
      ERR_MSG: 'a name',
    });
    return { shows, names };
  });

  private readonly settings = this.RULE('with', (allowsDefault: boolean): Setting[] => {
    const settings = new Map<string, Setting>();
    this.CONSUME(t.Word);
    this.CONSUME(t.OpenParen);
    this.AT_LEAST_ONE({
      GATE: () => settings.size === 0 || this.LA(0).tokenType === t.Comma,
      DEF: () => {
        const token = this.CONSUME(t.Variable);
        this.CONSUME(t.Colon);
        const value = this.SUBRULE(this.sequence);
        const flag = this.OPTION({
          GATE: () => allowsDefault && this.LA(1).image === '!default',
          DEF: () => this.CONSUME(s.Flag),
        });
        this.ACTION(() => {
          const name = variableName(token);
          if (settings.has(name)) this.fail(`$${abridge(name)} is configured twice.`, spanOf(token));
          if (!this.reading.traits.configuresPrivateVariables) checkPublic(name, token, this.reading);
          settings.set(name, { name, value, isDefault: flag !== undefined, span: this.spanFrom(token.startOffset) });
        });
        this.OPTION1(() => this.CONSUME(t.Comma));
      },
      ERR_MSG: 'a variable',
    });
    this.CONSUME(t.CloseParen);
    return [...settings.values()];
  });
}
