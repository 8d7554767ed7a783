// The set-up in editors/emacs, with dap-mode. It is skipped where that is not installed.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { program, root, start, tailcast } from './support.js';

const pay = join(root, 'examples/pay.grift');
const probe = spawnSync('emacs', ['--batch', '--eval', `(progn (package-initialize) (require 'dap-mode))`]);
const options = { skip: probe.status !== 0 && 'needs Emacs with dap-mode', timeout: 120_000 };

function assertStopsAndStepsBack(t, more) {
  const HOME = dirname(program(t, 'empty', ''));
  const env = { ...process.env, HOME, TAILCAST: tailcast, SET_UP: join(root, 'editors/emacs/tailcast-dap.el'), PROGRAM: pay, ...more };
  const emacs = spawnSync('emacs', ['--batch', '-l', 'emacs-session.el'], { env, encoding: 'utf8', timeout: 60_000 });
  assert.equal(emacs.stdout, 'pay:7\ntop level:9\n', emacs.stderr);
}

test('dap-mode launches a program', options, (t) => assertStopsAndStepsBack(t, {}));

test('dap-mode attaches to a program', options, async (t) => {
  const run = await start(t, ['run', pay, '--debug-port', '0', '--suspend'], /:(\d+)\n/);
  assertStopsAndStepsBack(t, { PORT: run.address });
  assert.equal(await run.exit, 4);
});
