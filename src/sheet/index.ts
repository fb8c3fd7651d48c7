export * from '../stylesheet/index.ts';
