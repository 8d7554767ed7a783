// The page of `tailcast debug --web`, in headless Chromium. SCREENSHOTS names a folder for pictures.

import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { after, test } from 'node:test';
import { chromium } from 'playwright-core';
import { program, start } from './support.js';

const patience = { timeout: 120_000 };
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim(),
  args: ['--disable-gpu', '--disable-quic'],
});
after(() => browser.close());

async function open(t, path) {
  const { address } = await start(t, ['debug', path, '--web'], /open (\S+) /);
  const page = await browser.newPage({ viewport: { width: 1360, height: 850 }, colorScheme: 'light' });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));
  const settled = () => page.waitForSelector('body[aria-busy=false]');
  await page.goto(address);
  await settled();
  return {
    page,
    faults,
    settled,
    text: (selector) => page.textContent(selector),
    all: (selector) => page.locator(selector).allTextContents(),
    async press(...keys) {
      for (const key of keys) {
        await page.keyboard.press(key);
        await settled();
      }
    },
    async toggleLine(line) {
      await page.click(`#source [data-id="${line}"]`);
      await page.waitForSelector('#source [aria-pressed=true]');
    },
    async picture(name) {
      if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, animations: 'disabled' });
    },
  };
}

test('HTML in a program stays text', patience, async (t) => {
  const html = "<img src=x onerror=alert(1)></pre><script>alert(2)</script>&amp;";
  const source = `# ${html}\nlet text = "${html}"\nlet _ = print text\nlet hidden : ? = text\nlet main : Int = hidden\n`;
  const { page, faults, text, press } = await open(t, program(t, '<i>&.tc', source));
  await press('c');
  for (const panel of ['#source', '#environment', '#operands', '#output', '#status']) {
    assert.ok((await text(panel)).includes(html), panel);
  }
  assert.equal(await text('#program'), '<i>&.tc');
  await page.fill('#expression', 'text');
  await page.keyboard.press('Enter');
  await page.waitForSelector('#result:not(:empty)');
  assert.equal(await text('#result'), `= "${html}"`);
  assert.equal(await page.locator('body img, body script, body i').count(), 0);
  assert.deepEqual(faults, []);
});

test('pending casts merge, and time goes both ways', patience, async (t) => {
  const { page, faults, settled, text, all, press, toggleLine, picture } = await open(t, 'examples/tail-casts.grift');
  await picture('start');
  await press('c');
  assert.match(await text('#status'), /^blame "answer": expected Int, got #f/);
  assert.equal(await text('#output'), 'Int : 3\n');
  await picture('blame');
  await press('o');
  assert.match(await text('#source mark.running.blamed'), /even\?/);

  await toggleLine(4);
  await press('Shift+C', 'Shift+C', 'ArrowRight', 'ArrowRight');
  const [added, before, now] = await all('#merge .cast');
  assert.deepEqual([added, before, now], ['Bool!', 'Bool?4:18;Bool!', 'Bool!']);
  await picture('light');
  await press('t');
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), 'rgb(18, 21, 27)');
  await picture('dark');

  const here = await text('main');
  await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  assert.notEqual(await text('main'), here);
  await press('ArrowRight', 'ArrowRight', 'ArrowRight');
  assert.equal(await text('main'), here);

  await page.focus('#slider');
  await press('Home');
  assert.match(await text('#time'), /^instruction 0 of \d+$/);
  assert.equal(await text('#output'), '');
  await press('ArrowRight');
  await page.reload();
  await settled();
  assert.match(await text('#time'), /^instruction 1 of/);
  assert.deepEqual(faults, []);
});

test('the keyboard sets a breakpoint, and a deep dump is paged', patience, async (t) => {
  const source = '(define (down [n : Int]) : Int\n  (if (= n 0)\n      0\n      (+ 1 (down (- n 1)))))\n(down 1000000)\n';
  const { page, faults, text, all, press, picture } = await open(t, program(t, 'deep.grift', source));
  await page.focus('#source');
  await press('ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter');
  await page.waitForSelector('#source [data-id="3"][aria-pressed=true]');
  await press('c');
  assert.equal(await text('#depth'), 'depth 1,000,001');
  assert.equal((await all('#dump .frame')).length, 50);
  await page.click('#older');
  await page.click('#dump [data-id="51"]');
  await page.waitForSelector('#dump [data-id="51"][aria-pressed=true]');
  assert.deepEqual(await all('#environment .value'), ['51']);
  await picture('deep');
  assert.deepEqual(faults, []);
});
