export { default } from '../postcss/index.ts';
