// Loaded into the command with --import. ODD_DISK is JSON that says how its disk is to behave:
//   refuse: { <end of a path>: [<error code>, <times, default always>] } fails renames to that path.
//   killAfter: <end of a path> kills the command once that file is in place.
//   ignoresCase: <folder> gives every name under that folder the spelling that it first had, as Windows does.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join, sep } from 'node:path';

const { refuse = {}, killAfter, ignoresCase } = JSON.parse(process.env.ODD_DISK);
const { existsSync, readdirSync, renameSync, statSync } = fs;

fs.renameSync = (from, to) => {
  const refusal = Object.entries(refuse).find(([end]) => to.endsWith(end))?.[1];
  if (refusal && (refusal[1] === undefined || refusal[1]-- > 0)) {
    const [code] = refusal;
    throw Object.assign(new Error(`${code}: refused, rename '${from}'`), { code, syscall: 'rename' });
  }
  renameSync(from, to);
  if (killAfter && to.endsWith(killAfter)) process.kill(process.pid, 'SIGKILL');
};

function asStored(path) {
  if (typeof path !== 'string' || !path.startsWith(ignoresCase + sep)) return path;
  return path
    .slice(ignoresCase.length + 1)
    .split(sep)
    .reduce((folder, name) => {
      const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
      return join(folder, names.find((it) => it.toLowerCase() === name.toLowerCase()) ?? name);
    }, ignoresCase);
}

for (const name of ignoresCase ? ['existsSync', 'lstatSync', 'mkdirSync', 'openSync', 'renameSync'] : []) {
  const original = fs[name];
  fs[name] = (...args) => original(...args.map(asStored));
}
syncBuiltinESMExports();
