import { evaluateToCss } from 'sassscript';
import StyleDictionary from 'style-dictionary';

StyleDictionary.registerTransform({
  name: 'sassscript',
  type: 'value',
  // A transitive transform also sees the tokens that refer to others, once those have their values.
  transitive: true,
  filter: ({ $type, $value }) => ['color', 'dimension'].includes($type) && typeof $value === 'string',
  transform: ({ $value }) => evaluateToCss($value),
});

const dictionary = new StyleDictionary({
  source: ['tokens.json'],
  platforms: {
    css: {
      transforms: ['name/kebab', 'sassscript'],
      files: [{ destination: 'dist/tokens.css', format: 'css/variables' }],
    },
  },
});

await dictionary.buildAllPlatforms();
