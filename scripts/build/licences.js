import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';

/** The npm packages whose code went into these bundles. */
export function bundledPackages(metafiles) {
  const inputs = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const folders = inputs.map(
    ([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replace(/^[\w()-]{2,}:/, ''))?.[0],
  );
  return [...new Set(folders.filter(Boolean))];
}

/** Writes one text file a package, with its name, version, licence and licence texts. */
export async function writeLicences(packageFolders, target) {
  await mkdir(target, { recursive: true });
  for (const folder of packageFolders) {
    const { name, version, license, homepage } = JSON.parse(await readFile(`${folder}/package.json`, 'utf8'));
    const files = (await readdir(folder)).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    const texts = await Promise.all(files.map((file) => readFile(`${folder}/${file}`, 'utf8')));
    const heading = [`${name} ${version}`, `Licence: ${license}`, homepage].filter(Boolean).join('\n');
    await writeFile(
      `${target}/${name.replace('@', '').replace('/', '-')}.txt`,
      [heading, ...texts].join('\n\n'),
    );
  }
}
