export { version } from '../../package.json';

export const help = `Evaluates SassScript, and gives the answers that Sass gives.

Usage:
  sassscript [options] 'EXPRESSION'     Print the CSS of an expression
  sassscript [options]                  Start the REPL, or evaluate piped lines
  sassscript css FILE [options]         Print the CSS of a Sass file
  sassscript variables FILE [options]   Print the variables of a Sass file
  sassscript render FILE [options]      Fill each #{…} in a text file
  sassscript pack FILE [options]        Put a Sass file into a JavaScript module

Options:
      --var NAME=EXPR    Define a variable, which overrides a !default one
      --vars FILE        Define variables from a JSON object
      --load FILE        Load the variables and functions of a Sass file
  -I, --load-path DIR    Look for Sass files in this directory too
      --alias NAME=DIR   Let @use "NAME/file" load from this directory
      --data MODE        plain (default), or css to have JSON's strings be CSS
      --dialect NAME     dart-1 (default), dart-2, ruby-3.7 or ruby-3.2
      --colors MODE      rounded (default), exact or hex
      --live             Write formulas for values such as var(--brand)
      --precision N      Decimals to write, from 0 to 100
      --seed N           Make random() and unique-id() repeatable
      --json             Print results as JSON
  -h, --help             Print this help
  -v, --version          Print the version
      --                 Take the next argument as it is, not as an option

For css, variables, render and pack:
  -o, --out FILE         Write to a file, which a failure leaves as it was
      --watch            Do it again whenever an input changes
      --style STYLE      css: expanded (default) or compressed
      --format FORMAT    variables: json (default), css, js or ts
      --camel-case       variables: write $font-size as fontSize
      --prefix TEXT      variables: start each name with this
      --rules            variables: run style rules too, and read :export
      --escape MODE      render: css (default), html, json or none

The first five options can be repeated. A FILE of - is standard input.
The exit code is 1 for bad input, and 2 for bad usage.

Examples:
  sassscript 'mix(#f00, #00f, 25%)'
  sassscript --var brand=#036 'lighten($brand, 10%)'
  sassscript --load _theme.scss --json '$breakpoints'
  sassscript css pkg:bootstrap --var primary=#7c3aed --out theme.css
  sassscript variables _theme.scss --data css --format ts --camel-case
  sassscript render logo.svg.in --vars brand.json --escape html --out logo.svg`;
