/** Each list runs from the bottom up: a folder may import only those that come before it. */
const LAYERS = {
  '': 'bridge runtime swfobject-shim',
  'runtime/':
    'swf flv markup archive network emulator scripting presentor light movie movie-links export preview',
  'runtime/presentor/':
    'document context motion fonts text filters masks controls effects analysis media items player',
  'runtime/emulator/': 'core saved-data ui graphics sound input scripting extensions',
  'swfobject-shim/': 'plugin markup swfobject legacy react',
  'cli/':
    'archive output pages source survey catalogue portfolio report serve verify copy export migrate preview',
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const layerRules = Object.entries(LAYERS).flatMap(([parent, list]) => {
  const folders = list.split(' ');
  return folders
    .slice(0, -1)
    .map((folder, index) =>
      forbid(
        'imports-a-higher-layer',
        { path: `^${parent}${folder}/` },
        { path: `^${parent}(${folders.slice(index + 1).join('|')})/` },
      ),
    );
});

module.exports = {
  forbidden: [
    ...layerRules,
    forbid('shared-file-imports-a-layer', { path: '^runtime/[^/]+$' }, { path: '^runtime/[^/]+/' }),
    forbid('command-imports-the-shim', { path: '^cli/' }, { path: '^swfobject-shim/' }),
    forbid('browser-code-imports-the-command', { pathNot: '^cli/' }, { path: '^cli/' }),
    forbid(
      'browser-code-imports-node',
      { path: '^(bridge|runtime|swfobject-shim)/.*\\.ts$' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'ruffle-outside-the-emulator',
      { pathNot: '^runtime/emulator/' },
      { path: 'ruffle-bindings|@ruffle-rs' },
    ),
    // In Adobe's FABridge, a bridge makes proxies and each proxy has its `bridge`, so their two types name each other.
    forbid('circular', { pathNot: '^bridge/fabridge/(bridge|as-proxy)\\.ts$' }, { circular: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '/(build/|extract\\.js$)' },
    tsConfig: { fileName: 'tsconfig.json' },
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
};
