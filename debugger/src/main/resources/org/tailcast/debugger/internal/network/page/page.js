// Joins the controls to the run: a motion is a request, and each stop draws the whole view anew.

import { Protocol } from './protocol.js';
import { byId, drawBytecode, drawDump, drawMerge, drawOutput, drawSource, drawValues } from './panels.js';
import { drawTimeline } from './timeline.js';

const FRAMES_ON_A_PAGE = 50;
const KEY_LABELS = { ArrowLeft: '←', ArrowRight: '→' };

const texts = new Map();
const lineBreakpoints = new Map();
const instructionBreakpoints = new Set();
let view;
let firstFrame = 0;
let isMoving = true;
/** The last motion that was asked for while another was under way. */
let queued = null;

const protocol = new Protocol({
  async open() {
    await protocol.request('initialize', { adapterID: 'tailcast' });
    await protocol.request('attach', { stopOnEntry: true, stopAtEnd: true });
    await protocol.request('configurationDone');
  },
  close() {
    say('The connection has ended. Reload the page if the debugger still runs.', 'failure');
    document.querySelectorAll('nav button:not(#theme), #origin, input').forEach((control) => (control.disabled = true));
  },
  async stopped(stop) {
    firstFrame = 0;
    await show(0);
    announce(stop);
    const next = queued;
    queued = null;
    setMoving(false);
    if (next) move(next);
  },
});

function say(text, kind = '') {
  byId('status').textContent = text;
  byId('banner').className = kind;
}

function announce({ reason, description }) {
  const where = `${view.frame.name}, line ${view.place.line}`;
  if (reason === 'exception') say(description, 'failure');
  else if (reason === 'end') say('The program has ended. You can still go back.', 'success');
  else if (description) say(description, 'notice');
  else if (reason === 'entry') say('At the start. Click the number of a line or an instruction to set a breakpoint.');
  else say(`${reason === 'breakpoint' ? 'Breakpoint' : 'Paused'} in ${where}.`);
}

function setMoving(moving) {
  isMoving = moving;
  document.body.setAttribute('aria-busy', moving);
}

async function move(motion) {
  if (isMoving) {
    queued = motion;
    return;
  }
  setMoving(true);
  byId('result').textContent = '';
  try {
    await protocol.request('tailcast/move', { motion });
  } catch (refusal) {
    say(refusal.message, 'failure');
    setMoving(false);
  }
}

async function show(level) {
  view = await protocol.request('tailcast/view', { level, firstFrame, frames: FRAMES_ON_A_PAGE });
  const source = view.place?.source;
  if (source != null && !texts.has(source)) {
    texts.set(source, (await protocol.request('source', { sourceReference: source })).content);
    lineBreakpoints.set(source, new Set());
  }
  draw();
}

function draw() {
  const name = view.program.split(/[/\\]/).pop();
  document.title = `${name} · Tailcast debugger`;
  byId('program').textContent = name;
  byId('semantics').textContent = view.semantics;
  byId('origin').hidden = view.blamed == null;
  byId('pages').hidden = view.depth < FRAMES_ON_A_PAGE;
  byId('newer').disabled = firstFrame === 0;
  byId('older').disabled = firstFrame + FRAMES_ON_A_PAGE > view.depth;
  if (view.place) drawSource(view, texts.get(view.place.source), lineBreakpoints.get(view.place.source), toggleLine);
  drawBytecode(view, instructionBreakpoints, toggleInstruction);
  drawValues(view);
  drawMerge(view);
  drawDump(view, look);
  drawTimeline(view, queued == null);
  drawOutput(view);
}

function look(level) {
  if (!isMoving) show(level);
}

async function toggleLine(line) {
  const { source } = view.place;
  const lines = lineBreakpoints.get(source);
  if (!lines.delete(line)) lines.add(line);
  const { breakpoints } = await protocol.request('setBreakpoints', {
    source: { sourceReference: source },
    breakpoints: [...lines].map((each) => ({ line: each })),
  });
  const refused = breakpoints.find((each) => !each.verified);
  if (refused) say(`No breakpoint: ${refused.message}.`, 'notice');
  lineBreakpoints.set(source, new Set(breakpoints.filter((each) => each.verified).map((each) => each.line)));
  draw();
}

async function toggleInstruction(address) {
  if (!instructionBreakpoints.delete(address)) instructionBreakpoints.add(address);
  await protocol.request('setInstructionBreakpoints', {
    breakpoints: [...instructionBreakpoints].map((instructionReference) => ({ instructionReference })),
  });
  draw();
}

function turnPage(pages) {
  firstFrame += pages * FRAMES_ON_A_PAGE;
  look(view.frame.level);
}

/** In a list, the arrows go from one button to the next. */
function rove(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  if (!step || buttons.length === 0) return;
  event.preventDefault();
  const at = buttons.indexOf(document.activeElement);
  (at < 0 ? event.currentTarget.querySelector('.current button') ?? buttons[0] : buttons[at + step])?.focus();
}

const shortcuts = new Map();
for (const button of document.querySelectorAll('[data-key]')) {
  const { key, motion } = button.dataset;
  const isShifted = /^[A-Z]$/.test(key);
  const hint = document.createElement('kbd');
  hint.textContent = KEY_LABELS[key] ?? (isShifted ? `⇧${key}` : key.toUpperCase());
  button.append(hint);
  button.title = button.getAttribute('aria-label') ?? '';
  button.setAttribute('aria-keyshortcuts', isShifted ? `Shift+${key}` : key);
  if (motion) button.onclick = () => move(motion);
  shortcuts.set(key, button);
}

document.onkeydown = (event) => {
  const isTaken = event.target.id === 'expression' || (event.target.id === 'slider' && event.key.startsWith('Arrow'));
  const button = shortcuts.get(event.key);
  if (!button || button.hidden || isTaken || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  button.click();
};

for (const list of ['source', 'bytecode', 'dump']) byId(list).onkeydown = rove;
byId('slider').oninput = (event) => move(`goto ${event.target.valueAsNumber}`);
byId('newer').onclick = () => turnPage(-1);
byId('older').onclick = () => turnPage(1);

byId('pause').onclick = () => {
  queued = null;
  if (isMoving) protocol.request('pause');
};

byId('theme').onclick = () => {
  const root = document.documentElement;
  const isDark = getComputedStyle(root).colorScheme === 'dark';
  root.dataset.theme = isDark ? 'light' : 'dark';
};

byId('evaluate').onsubmit = async (event) => {
  event.preventDefault();
  const parameters = { expression: byId('expression').value, frameId: view.frame.level + 1 };
  byId('result').textContent = await protocol.request('evaluate', parameters).then(
    ({ result }) => `= ${result}`,
    (refusal) => refusal.message,
  );
};
