// Prints the time from picker to paint that the live page shows: `node playground/test/measure.js [PICTURE]`.
// With a path, such as docs/playground.png, it also saves a screenshot there.
import { median } from '../../bench/measure.js';
import { buildSite } from '../site/build.js';
import { serve } from '../site/server.js';
import { launchChromium } from './support/chromium.js';

const PICKS = 60;

/** Runs in the page. Picks one color after another, and collects the figures of each. */
async function pickColors(count) {
  const picker = document.querySelector('[aria-label="Pick a color for $primary"]');
  const time = document.getElementById('page-time');
  const texts = [time.textContent];
  for (let pick = 1; pick <= count; pick++) {
    const painted = new Promise((resolve) => new MutationObserver(resolve).observe(time, { childList: true }));
    picker.value = `#${((0x0f766e + (count - pick) * 0x3b1f17) % 2 ** 24).toString(16).padStart(6, '0')}`;
    picker.dispatchEvent(new Event('input'));
    await painted;
    texts.push(time.textContent);
  }
  return texts.map((text) => text.match(/[\d.]+(?= ms)/g).map(Number));
}

const site = await serve(await buildSite(), 0);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 1000 } });
  await page.goto(site.url);
  await page.getByRole('tab', { name: 'Sheet' }).click();
  await page.locator('#page-time strong').waitFor({ timeout: 90_000 });
  const [opening, ...picks] = await page.evaluate(pickColors, PICKS);
  const row = ([total, render]) => ({ 'to paint, ms': total, 'of which render(), ms': render });
  console.log(`Chromium ${browser.version()}`);
  console.table({
    'Opening the view': row(opening),
    'First pick': row(picks[0]),
    [`Median of ${PICKS} picks`]: row([0, 1].map((column) => median(picks.map((pick) => pick[column])))),
  });
  if (process.argv[2]) await page.screenshot({ path: process.argv[2] });
} finally {
  await browser.close();
  site.close();
}
