export { version } from '../../package.json';

export const help = `Evaluates SassScript, and gives the answers that Sass gives.

Usage:
  sassscript [options] 'EXPRESSION'     Print the CSS of an expression
  sassscript [options]                  Start the REPL, or evaluate piped lines
  sassscript render FILE [options]      Fill each #{…} in a text file
  sassscript variables FILE [options]   Print the variables of an SCSS file

Options:
      --var NAME=EXPR    Define a variable, which overrides a !default one
      --vars FILE        Define variables from a JSON object
      --load FILE        Load the variables and functions of an SCSS file
  -I, --load-path DIR    Look for SCSS files in this directory too
      --dialect NAME     dart-1 (default), dart-2, ruby-3.7 or ruby-3.2
      --colors MODE      rounded (default), or exact to keep fractional channels
      --precision N      Decimals to write, from 0 to 100
      --seed N           Make random() and unique-id() repeatable
      --json             Print results as JSON
  -h, --help             Print this help
  -v, --version          Print the version
      --                 Take the next argument as it is, not as an option

For render and variables:
  -o, --out FILE         Write to a file, which a failure leaves as it was
      --escape MODE      render: css (default), html or none
      --format FORMAT    variables: json (default), css, js or ts
      --camel-case       variables: write $font-size as fontSize

The first four options can be repeated. A FILE of - is standard input.
The exit code is 1 for bad input, and 2 for bad usage.

Examples:
  sassscript 'mix(#f00, #00f, 25%)'
  sassscript --var brand=#036 'lighten($brand, 10%)'
  sassscript --load _theme.scss --json '$breakpoints'
  sassscript render logo.svg.in --vars brand.json --escape html --out logo.svg
  sassscript variables _theme.scss --format ts --camel-case`;
