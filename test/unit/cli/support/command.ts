// Runs the built command on folders that are made for one test.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../../../support/server.js';

export const COMMAND = join(root, 'dist/cli/afterflash.js');

interface StartOptions {
  env?: NodeJS.ProcessEnv;
  program?: [command: string, ...args: string[]];
}

/** A temporary folder in which commands run. `remove` also ends those that are still running. */
export function createWorkspace() {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'afterflash-test-')));
  const children: ChildProcess[] = [];

  function read(path: string, encoding?: BufferEncoding): string;
  function read(path: string, encoding: null): Buffer;
  function read(path: string, encoding: BufferEncoding | null = 'utf8'): string | Buffer {
    return readFileSync(join(home, path), encoding);
  }

  const workspace = {
    path: (...parts: string[]) => join(home, ...parts),
    read,
    report: (out = 'out') => JSON.parse(workspace.read(`${out}/afterflash-report.json`)),

    write(folder: string, files: Record<string, string | Uint8Array>) {
      mkdirSync(join(home, folder), { recursive: true });
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(home, folder, path)), { recursive: true });
        writeFileSync(join(home, folder, path), content);
      }
    },

    start(args: string[], { env, program = [process.execPath, COMMAND] }: StartOptions = {}) {
      const options = { cwd: home, env: { ...process.env, ...env }, detached: true };
      const child = spawn(program[0], [...program.slice(1), ...args], options);
      const output = { stdout: '', stderr: '' };
      for (const name of ['stdout', 'stderr'] as const)
        child[name].setEncoding('utf8').on('data', (text: string) => (output[name] += text));
      children.push(child);
      return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
    },

    run: (...args: string[]) => workspace.start(args).ended,

    /** Starts `afterflash serve`, and resolves with the URL that it prints. */
    serve(args: string[], options?: StartOptions) {
      const { child, output, ended } = workspace.start(['serve', ...args], options);
      return new Promise<string>((resolve, reject) => {
        child.stdout.on(
          'data',
          () => /http:\S+\n/.test(output.stdout) && resolve(/http:\S+/.exec(output.stdout)![0]),
        );
        ended.then(({ stderr }) => reject(new Error(stderr)));
      });
    },

    remove() {
      // The whole group, because npx runs the command as a child of its own.
      for (const child of children)
        if (child.exitCode === null && !child.signalCode) process.kill(-child.pid!);
      rmSync(home, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  return workspace;
}
