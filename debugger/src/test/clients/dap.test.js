// Microsoft's DAP test client against `tailcast dap` and `tailcast run --debug-port`.

import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import support from '@vscode/debugadapter-testsupport';
import { program, root, start, tailcast } from './support.js';

const PAY = `(define (lookup-rate grade)
  (if (< grade 3) (ann 20 Dyn) (ann #t Dyn)))
(define (pay [hours : Int] [grade : Int]) : Int
  (let ([rate (lookup-rate grade)])
    (* hours (ann rate Int "rate"))))
(pay 8 1)
(pay 8 5)
`;
const LISTENING = /debugger on 127\.0\.0\.1:(\d+)\n/;
const thread = { threadId: 1 };
const patience = { timeout: 120_000 };

async function connect(t, { port, environment } = {}) {
  const client = new support.DebugClient(tailcast, 'dap', 'tailcast', { env: { ...process.env, ...environment } });
  client.defaultTimeout = 60_000;
  client.output = '';
  client.on('output', ({ body }) => (client.output += body.output));
  await client.start(port && Number(port));
  t.after(() => client.stopAdapter());
  return client;
}

/** Sends a request, and returns the stop that it leads to, with the top frame. */
async function stopAfter(client, request) {
  const [{ body }] = await Promise.all([client.waitForEvent('stopped'), request()]);
  const trace = await client.stackTraceRequest({ ...thread, levels: 1 });
  return { ...body, frame: trace.body.stackFrames[0] };
}

async function variables(client, frame, scopeName, page = {}) {
  const { scopes } = (await client.scopesRequest({ frameId: frame.id })).body;
  const { variablesReference } = scopes.find(({ name }) => name === scopeName);
  const { body } = await client.variablesRequest({ variablesReference, ...page });
  return Object.fromEntries(body.variables.map(({ name, value }) => [name, value]));
}

async function begin(client, command, parameters) {
  await client.initializeRequest();
  await Promise.all([client.waitForEvent('initialized'), client.send(command, parameters)]);
}

/** A breakpoint, its variables, the stop on blame, and a step back from there. */
async function reachBlameAndStepBack(client, path) {
  const set = await client.setBreakpointsRequest({ source: { path }, breakpoints: [{ line: 5, condition: 'grade == 1' }] });
  assert.deepEqual(set.body.breakpoints.map(({ verified, line }) => [verified, line]), [[true, 5]]);
  let stop = await stopAfter(client, () => client.configurationDoneRequest());
  assert.deepEqual([stop.reason, stop.frame.source.path, stop.frame.line], ['breakpoint', path, 5]);
  assert.deepEqual(await variables(client, stop.frame, 'Locals'), { hours: '8', grade: '1', rate: '20 ⟨Int!⟩' });

  stop = await stopAfter(client, () => client.continueRequest(thread));
  assert.deepEqual([stop.reason, stop.text], ['exception', 'blame "rate": expected Int, got #t']);
  assert.equal((await client.exceptionInfoRequest(thread)).body.exceptionId, 'blame');
  assert.deepEqual(await variables(client, stop.frame, 'Operand stack'), { 0: '8', 1: '#t ⟨Bool!⟩' });
  const code = await client.send('disassemble', { memoryReference: stop.frame.instructionPointerReference, instructionCount: 1 });
  assert.match(code.body.instructions[0].instruction, /^cast .*⟨Int\?"rate"⟩$/);

  await stopAfter(client, () => client.stepBackRequest(thread));
  stop = await stopAfter(client, () => client.stepBackRequest(thread));
  assert.deepEqual([stop.reason, stop.frame.line], ['step', 4]);
  assert.deepEqual(await variables(client, stop.frame, 'Locals'), { hours: '8', grade: '5' });
  assert.equal(client.output, 'Int : 160\n');
}

test('an editor launches a program over stdio', patience, async (t) => {
  const path = program(t, 'pay.grift', PAY);
  const client = await connect(t);
  await begin(client, 'launch', { program: path });
  await reachBlameAndStepBack(client, path);

  assert.equal((await stopAfter(client, () => client.reverseContinueRequest(thread))).reason, 'breakpoint');
  assert.equal((await stopAfter(client, () => client.continueRequest(thread))).reason, 'exception');
  const origin = await stopAfter(client, () => client.evaluateRequest({ expression: ':origin', context: 'repl' }));
  assert.deepEqual([origin.reason, origin.frame.line, origin.frame.column], ['goto', 5, 14]);
  const [exited] = await Promise.all([client.waitForEvent('exited'), client.waitForEvent('terminated'), client.continueRequest(thread)]);
  assert.equal(exited.body.exitCode, 4);
  assert.match(client.output, /^Int : 160\n[^\n]*pay.grift:5:14: blame "rate"/);
  const [[code]] = await Promise.all([once(client._adapterProcess, 'exit'), client.disconnectRequest()]);
  assert.equal(code, 0);
});

test('a launch that fails says why, and another can follow', patience, async (t) => {
  const client = await connect(t);
  await client.initializeRequest();
  await assert.rejects(client.launchRequest({ program: program(t, 'bad.grift', '(+ 1') }), /bad.grift:1:1: /);
  await assert.rejects(client.launchRequest({ program: 'missing.tc' }), /cannot read missing.tc/);
  await client.launchRequest({ program: program(t, 'a.grift', '(+ 1 (read-int))'), input: program(t, 'input', '2') });
  await Promise.all([client.waitForEvent('terminated'), client.configurationDoneRequest()]);
  assert.match(client.output, /Int : 3\n$/);
});

test('a client attaches over TCP, detaches, and attaches again', patience, async (t) => {
  // The program waits for its input between the two clients.
  const path = program(t, 'pay.grift', PAY.replace('(pay 8 5)', '(pay 8 (read-int))'));
  const token = 'a secret';
  const run = await start(t, ['run', path, '--debug-port', '0', '--suspend'], LISTENING, { TAILCAST_DEBUG_TOKEN: token });
  await assert.rejects((await connect(t, { port: run.address })).attachRequest({ token: 'a guess' }), /wrong or missing token/);

  const first = await connect(t, { port: run.address });
  await begin(first, 'attach', { token });
  await first.setBreakpointsRequest({ source: { path }, breakpoints: [{ line: 2 }] });
  const stop = await stopAfter(first, () => first.configurationDoneRequest());
  assert.deepEqual(await variables(first, stop.frame, 'Locals'), { grade: '1 ⟨Int!⟩' });
  await Promise.all([once(run.child.stdout, 'data'), first.disconnectRequest()]);

  const second = await connect(t, { port: run.address });
  await begin(second, 'attach', { token });
  await second.configurationDoneRequest();
  assert.equal((await stopAfter(second, () => second.pauseRequest(thread))).frame.line, 7);
  await stopAfter(second, () => second.reverseContinueRequest(thread));
  run.child.stdin.end('5\n');
  await second.setBreakpointsRequest({ source: { path }, breakpoints: [{ line: 5, condition: 'grade == 1' }] });
  assert.equal((await stopAfter(second, () => second.continueRequest(thread))).reason, 'breakpoint');
  assert.equal((await stopAfter(second, () => second.continueRequest(thread))).reason, 'exception');
  await second.disconnectRequest();
  assert.deepEqual([await run.exit, run.out], [4, 'Int : 160\n']);
});

test('TCP gives the same session as stdio', patience, async (t) => {
  const path = program(t, 'pay.grift', PAY);
  const run = await start(t, ['run', path, '--debug-port', '0', '--suspend'], LISTENING);
  const client = await connect(t, { port: run.address });
  await begin(client, 'attach', {});
  await reachBlameAndStepBack(client, path);
  await client.disconnectRequest();
  assert.deepEqual([await run.exit, run.out], [4, 'Int : 160\n']);
});

test('a program runs on when its paused client is killed', patience, async (t) => {
  const run = await start(t, ['run', program(t, 'a.grift', '(+ 1 2)'), '--debug-port', '0', '--suspend'], LISTENING);
  const client = spawn(tailcast, ['attach', run.address]);
  await once(client.stdout, 'data');
  client.kill('SIGKILL');
  assert.deepEqual([await run.exit, run.out], [0, 'Int : 3\n']);
});

test('the history of over 100 million instructions fits a 256 MB heap', patience, async (t) => {
  const text = readFileSync(`${root}/examples/grift/odd-even.grift`, 'utf8').replace('10000001', '11000001');
  const client = await connect(t, { environment: { JAVA_OPTS: '-Xmx256m' } });
  await begin(client, 'launch', { program: program(t, 'long.grift', text), stopAtEnd: true });
  await stopAfter(client, () => client.configurationDoneRequest());
  const time = async () => (await client.send('tailcast/view', { frames: 1 })).body.time;
  const end = await time();
  assert.ok(end > 100_000_000);
  await stopAfter(client, () => client.stepBackRequest({ ...thread, granularity: 'instruction' }));
  assert.equal(await time(), end - 1);
  const { frame } = await stopAfter(client, () => client.send('tailcast/move', { motion: 'reverse-step' }));
  assert.match(frame.name, /^even\? \(11000001 tail calls/);
  assert.deepEqual(await variables(client, frame, 'Dump', { start: 1, count: 1 }), { '[1]': 'halt' });
});

test('a run without a debugger loads none of it', patience, (t) => {
  const log = program(t, 'classes.log', '');
  const env = { ...process.env, JAVA_OPTS: `-Xlog:class+load:file=${log}` };
  assert.equal(spawnSync(tailcast, ['run', program(t, 'a.grift', '1'), '--stats'], { env }).status, 0);
  const loaded = readFileSync(log, 'utf8');
  assert.match(loaded, /org\.tailcast\.vm/);
  assert.deepEqual(loaded.match(/ (org\.tailcast\.debugger|io\.netty|org\.jline|org\.eclipse)\S*/g), null);
});
