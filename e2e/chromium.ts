import { chromium } from 'playwright-core';
import { program } from './programs';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** The system's Chromium, which asks for nothing but the pages under test. */
export const launchChromium = (...args) =>
  chromium.launch({ executablePath: program('chromium'), args: [...QUIET, ...args] });
