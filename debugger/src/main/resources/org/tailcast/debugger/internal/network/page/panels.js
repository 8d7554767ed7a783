// Draws the panels. Whatever comes from the program goes into text nodes, and is never parsed.

const LINES_ON_EACH_SIDE = 500;

export const byId = (id) => document.getElementById(id);
export const count = (number) => number.toLocaleString('en-US');

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.filter((child) => child != null));
  return made;
}

const chip = (cast, kind = '') => (cast == null ? null : element('span', `cast ${kind}`, cast));
const note = (text) => element('p', 'note', text);

/** Keeps the focus on the button that takes the place of the one that had it. */
function fill(panel, rows) {
  const focused = panel.contains(document.activeElement) ? document.activeElement.dataset.id : null;
  panel.replaceChildren(...rows);
  if (focused != null) (panel.querySelector(`[data-id="${focused}"]`) ?? panel).focus({ preventScroll: true });
}

function reveal(panel) {
  const row = panel.querySelector('.current');
  if (!row) return;
  const top = row.offsetTop - panel.scrollTop;
  if (top < row.offsetHeight || top > panel.clientHeight - 2 * row.offsetHeight) {
    panel.scrollTop = row.offsetTop - panel.clientHeight / 2;
  }
}

function gutter(label, name, isSet, toggle) {
  const button = element('button', 'gutter', label);
  button.tabIndex = -1;
  button.dataset.id = label;
  button.setAttribute('aria-label', `Breakpoint at ${name} ${label}`);
  button.setAttribute('aria-pressed', isSet);
  button.onclick = toggle;
  return button;
}

/** Cuts a line where a marked span starts or ends. */
function marked(line, offset, spans) {
  const cuts = spans.flatMap(({ start, end }) => [start - offset, end - offset]);
  const edges = [...new Set([0, line.length, ...cuts.filter((cut) => 0 < cut && cut < line.length)])];
  edges.sort((left, right) => left - right);
  return edges.slice(1).map((end, index) => {
    const start = edges[index];
    const kinds = spans.filter((span) => span.start <= offset + start && offset + end <= span.end);
    const text = line.slice(start, end);
    return kinds.length ? element('mark', kinds.map((span) => span.kind).join(' '), text) : text;
  });
}

export function drawSource(view, text, breakpoints, toggle) {
  const { place, blamed } = view;
  const spans = [{ ...place, kind: 'running' }];
  if (blamed?.source === place.source) spans.push({ ...blamed, kind: 'blamed' });
  const rows = [];
  let offset = 0;
  text.replace(/\n$/, '').split('\n').forEach((line, index) => {
    const number = index + 1;
    if (Math.abs(number - place.line) <= LINES_ON_EACH_SIDE) {
      const indent = line.length - line.trimStart().length;
      const content = element('span', 'text', line.slice(0, indent), ...marked(line.slice(indent), offset + indent, spans));
      if (/^\s*(;|--|#( |$))/.test(line)) content.classList.add('comment');
      const button = gutter(`${number}`, 'line', breakpoints.has(number), () => toggle(number));
      rows.push(element('div', number === place.line ? 'line current' : 'line', button, content));
    }
    offset += line.length + 1;
  });
  byId('file').textContent = `line ${place.line} of ${place.file}`;
  fill(byId('source'), rows);
  reveal(byId('source'));
}

export function drawBytecode(view, breakpoints, toggle) {
  const rows = view.code.map((code) => {
    const [mnemonic] = code.text.split(' ', 1);
    const button = gutter(`${code.index}`, 'instruction', breakpoints.has(code.address), () => toggle(code.address));
    const text = element('span', 'text', element('b', '', mnemonic), code.text.slice(mnemonic.length), ' ', chip(code.cast));
    return element('div', code.isNext ? 'line current' : 'line', button, text);
  });
  byId('function').textContent = view.frame.name;
  byId('meaning').textContent = view.meaning ?? '';
  fill(byId('bytecode'), rows);
  reveal(byId('bytecode'));
}

function cell({ name, value, cast }, isNamed = true) {
  const label = isNamed ? element('span', 'name', name) : null;
  return element('div', 'cell', label, element('span', 'value', value), chip(cast));
}

export function drawValues(view) {
  const operands = view.operands.map((row) => cell(row, false));
  const slots = view.environment.map((row) => cell(row));
  const globals = view.globals.map((row) => cell(row));
  byId('operands').replaceChildren(...(operands.length ? operands : [note('empty')]));
  byId('environment').replaceChildren(
    ...(slots.length ? slots : [note('no variables')]),
    ...(globals.length ? [element('h3', '', 'Globals'), ...globals] : []),
  );
}

export function drawDump(view, choose) {
  const rows = view.dump.map((frame) => {
    const calls = frame.tailCalls ? `${frame.tailCalls}; ` : '';
    const call = element('span', 'call', element('b', '', frame.name), element('small', '', `${calls}returns to ${frame.returnsTo}`));
    const row = element('button', 'cell frame', element('span', 'level', `#${count(frame.level)}`), call, chip(frame.cast, 'pending'));
    row.tabIndex = -1;
    row.dataset.id = frame.level;
    row.setAttribute('aria-pressed', frame.level === view.frame.level);
    row.onclick = () => choose(frame.level);
    return row;
  });
  byId('depth').textContent = `depth ${count(view.depth)}`;
  fill(byId('dump'), rows);
}

function term(caption, cast, kind) {
  return element('span', `term ${kind}`, element('small', '', caption), chip(cast ?? 'none', cast == null ? 'none' : kind));
}

/** It is drawn anew, which plays its animation, only when it shows another composition. */
export function drawMerge({ merge, frame }) {
  const panel = byId('merge');
  const key = `${merge?.time} ${frame.level}`;
  if (panel.dataset.key === key) return;
  panel.dataset.key = key;
  if (!merge) {
    panel.replaceChildren(note('No cast has been merged into this frame.'));
    return;
  }
  const sign = (text) => element('span', 'sign', text);
  const parts = [];
  if (merge.called != null) parts.push(term('result part of', merge.called, 'added'), sign(';'));
  if (merge.added != null) parts.push(term(`new at ${merge.site}`, merge.added, 'added'), sign(';'));
  parts.push(term('was pending', merge.before, 'before'), sign('='), term('now pending', merge.after, 'pending'));
  panel.replaceChildren(...parts);
}

export function drawOutput(view) {
  const panel = byId('output');
  panel.textContent = view.output;
  panel.scrollTop = panel.scrollHeight;
}
