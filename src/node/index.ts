export { type FileImporterOptions, fileImporter } from './file-importer.ts';
export { type LoadSheetOptions, loadSheet } from './load-sheet.ts';
