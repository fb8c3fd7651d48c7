import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** These keep the browser from talking to anything but the page. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function launchChromium() {
  const { CHROMIUM, PATH = '' } = process.env;
  const onPath = (names) => names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const executablePath = (CHROMIUM ? [CHROMIUM, ...onPath([CHROMIUM])] : onPath(NAMES)).find(existsSync);
  if (!executablePath) {
    throw new Error(`Found no ${CHROMIUM ?? 'Chromium'}. Put Chromium on PATH, or set CHROMIUM to its executable.`);
  }
  return chromium.launch({ executablePath, args: FLAGS });
}
