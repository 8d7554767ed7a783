// Starts tailcast for a test, and ends it with the test.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));
export const tailcast = process.env.TAILCAST ?? join(root, 'tailcast');

export function program(test, name, text) {
  const folder = mkdtempSync(join(tmpdir(), 'tailcast-'));
  test.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Resolves when stderr matches the greeting, whose first group is then the address. */
export async function start(test, words, greeting, environment = {}) {
  const child = spawn(tailcast, words, { cwd: root, env: { ...process.env, ...environment } });
  const run = { child, out: '', err: '', exit: once(child, 'close').then(([code]) => code) };
  test.after(() => child.kill());
  child.stdout.on('data', (data) => (run.out += data));
  run.address = await new Promise((resolve, reject) => {
    child.stderr.on('data', (data) => {
      run.err += data;
      const found = greeting.exec(run.err);
      if (found) resolve(found[1]);
    });
    run.exit.then(() => reject(new Error(run.err)));
  });
  return run;
}
