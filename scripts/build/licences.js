import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';

/**
 * How the build changes a package, beyond `REWRITING`.
 * @type {Record<string, string>}
 */
const PATCHES = {
  '@ruffle-rs/ruffle':
    'The bindings are wrapped in a function. In the core, some functions are called through a table, function names are left out, and the font is moved to its own file.',
  gsap: 'Only gsap-core.js. It installs itself on a private object in place of the window.',
  'fast-xml-parser': 'Its dependency is-unsafe is replaced by a function that refuses every DOCTYPE entity.',
  lzma1: 'Only its decoder.',
};

/** What native-built-ins.js does to all browser code. */
const REWRITING = "Calls of built-in methods that old pages replace go to the browser's own.";

/**
 * The folders of the npm packages whose code went into these bundles.
 * @param {import('esbuild').Metafile[]} metafiles
 */
export function bundledPackages(metafiles) {
  const inputs = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const folders = inputs.flatMap(
    ([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replace(/^[\w()-]{2,}:/, '')) ?? [],
  );
  return [...new Set(folders)];
}

/**
 * Writes `licences.txt`, with our licence, the notices and each package's texts, and `bundled.cdx.json` for scanners:
 * https://cyclonedx.org/docs/1.5/json/
 * @param {string[]} packageFolders
 * @param {string} target
 * @param {string[]} browserCode Those of the folders whose code runs in pages.
 */
export async function writeLicences(packageFolders, target, browserCode = []) {
  await mkdir(target, { recursive: true });
  const components = [];
  const sections = [
    `Afterflash\n\n${await readFile('LICENSE', 'utf8')}`,
    await readFile('THIRD-PARTY-NOTICES.md', 'utf8'),
  ];
  for (const folder of packageFolders.toSorted()) {
    const { name, version, license, homepage } = JSON.parse(await readFile(`${folder}/package.json`, 'utf8'));
    const files = (await readdir(folder)).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    const texts = await Promise.all(files.map((file) => readFile(`${folder}/${file}`, 'utf8')));
    const heading = [`${name} ${version}`, `Licence: ${license}`, homepage].filter(Boolean).join('\n');
    sections.push([heading, ...texts].join('\n\n'));
    const notes = [PATCHES[name], browserCode.includes(folder) && REWRITING].filter(Boolean).join(' ');
    components.push({
      type: 'library',
      name,
      version,
      purl: `pkg:npm/${name.replace('@', '%40')}@${version}`,
      licenses: [{ license: { name: license } }],
      pedigree: notes ? { notes } : undefined,
    });
  }
  await writeFile(`${target}/licences.txt`, sections.join(`\n\n${'='.repeat(80)}\n\n`));
  const list = { bomFormat: 'CycloneDX', specVersion: '1.5', version: 1, components };
  await writeFile(`${target}/bundled.cdx.json`, `${JSON.stringify(list, null, 2)}\n`);
}
