// The other plug-ins of a processor, and the rules that they take.
import type { AtRule, Plugin, Processor } from 'postcss';
import { Mantine } from './mantine.ts';

/** The plug-ins that run beside this one, in one run of PostCSS. */
export class Neighbors {
  /** postcss-simple-vars, which may know variables that this plug-in does not. */
  readonly hasVariables: boolean;
  readonly mantine: Mantine;
  /** postcss-mixins, which Mantine's preset includes. */
  private readonly hasMixins: boolean;
  /** postcss-each. With its `plugins` option it visits no rules, and then it must be listed first. */
  private readonly hasEach: boolean;

  constructor(processor: Processor) {
    const plugins = processor.plugins.filter((plugin): plugin is Plugin => 'postcssPlugin' in plugin);
    const find = (name: string) => plugins.find(({ postcssPlugin }) => postcssPlugin === name);
    this.hasVariables = find('postcss-simple-vars') !== undefined;
    this.mantine = new Mantine(plugins);
    this.hasMixins = find('postcss-mixins') !== undefined;
    this.hasEach = find('postcss-each')?.AtRule !== undefined;
  }

  /** Whether another plug-in will put new nodes in the place of a rule. */
  expands({ name }: AtRule): boolean {
    return name === 'each' ? this.hasEach : this.hasMixins && (name === 'mixin' || name === 'add-mixin');
  }

  /** Whether the body of a rule is a pattern, whose variables another plug-in will replace with text. */
  copiesBody({ name }: AtRule): boolean {
    return name === 'each' ? this.hasEach : this.hasMixins && name === 'define-mixin';
  }
}
