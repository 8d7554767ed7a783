// Draws the plot of the dump's depth, and the slider under it.

import { byId, count } from './panels.js';

const WIDTH = 1000;
const HEIGHT = 100;
const HEADROOM = 6;

export function drawTimeline(view, movesSlider) {
  const last = Math.max(1, view.furthest);
  const peak = Math.max(...view.peaks);
  const x = (time) => (WIDTH * Math.min(time, last)) / last;
  const y = (depth) => HEIGHT - ((HEIGHT - HEADROOM) * depth) / Math.max(peak, 2);
  const steps = view.peaks.map((depth, index) => `V${y(depth)}H${x((index + 1) * view.stride)}`);
  byId('area').setAttribute('d', `M0,${HEIGHT}${steps.join('')}V${HEIGHT}Z`);
  byId('cursor').setAttribute('x1', x(view.time));
  byId('cursor').setAttribute('x2', x(view.time));
  byId('peak').textContent = `at most ${count(peak)}`;
  const soFar = view.end == null ? ' so far' : '';
  byId('time').textContent = `instruction ${count(view.time)} of ${count(view.furthest)}${soFar}`;
  const slider = byId('slider');
  slider.max = view.furthest;
  if (movesSlider) slider.value = view.time;
}
