import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Writes the license of every package that has code in the bundles into one file. */
export function writeNotices(metafiles, target) {
  const outputs = metafiles.flatMap((metafile) => Object.values(metafile.outputs));
  const inputs = outputs.flatMap((output) => Object.entries(output.inputs));
  const folders = inputs.flatMap(([path, { bytesInOutput }]) => {
    const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path);
    return folder && bytesInOutput > 0 ? folder[0] : [];
  });
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const license = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(`${folder}/${license}`, 'utf8').trim()}\n`;
  });
  const preface = 'This package bundles the following ones.\n';
  writeFileSync(target, [preface, ...notices].join(`\n${'-'.repeat(80)}\n\n`));
}
