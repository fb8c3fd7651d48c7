import { type IParserConfig, tokenLabel } from 'chevrotain';
import { oneTokenLookahead } from './lookahead.ts';

/**
 * How every parser is set up. `reject` must throw, which ends a parse at its first fault and skips Chevrotain's own
 * exceptions; the build leaves out the code that handles those. Tokens that are left over are for the caller to check.
 */
export function parserConfig(validate: boolean, reject: (expected: string | undefined) => never): IParserConfig {
  return {
    maxLookahead: 1,
    skipValidations: !validate,
    ...(!validate && { lookaheadStrategy: oneTokenLookahead }),
    errorMessageProvider: {
      buildMismatchTokenMessage: ({ expected }) => reject(tokenLabel(expected)),
      buildNoViableAltMessage: ({ customUserDescription }) => reject(customUserDescription),
      buildEarlyExitMessage: ({ customUserDescription }) => reject(customUserDescription),
      buildNotAllInputParsedMessage: () => '',
    },
  };
}
