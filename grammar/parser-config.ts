import { type IParserConfig, tokenLabel } from 'chevrotain';

/**
 * How every parser is set up. `reject` must throw, so that a parse ends at its first fault with an error of our own.
 * Tokens that are left over are for the caller to check. Validation is slow, so only the tests ask for it.
 */
export function parserConfig(validate: boolean, reject: (expected: string | undefined) => never): IParserConfig {
  return {
    maxLookahead: 1,
    skipValidations: !validate,
    errorMessageProvider: {
      buildMismatchTokenMessage: ({ expected }) => reject(tokenLabel(expected)),
      buildNoViableAltMessage: ({ customUserDescription }) => reject(customUserDescription),
      buildEarlyExitMessage: ({ customUserDescription }) => reject(customUserDescription),
      buildNotAllInputParsedMessage: () => '',
    },
  };
}
