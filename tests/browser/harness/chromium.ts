import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

export function lookForProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findProgram(...names: string[]): string {
  const found = lookForProgram(...names);
  if (!found) throw new Error(`${names[0]} is not on PATH. \`scripts/setup.sh browsers\` installs it.`);
  return found;
}

/** The system's Chromium, or the one that the CHROMIUM variable names. */
export const launchOptions: LaunchOptions = {
  executablePath: process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome'),
  args: ['--disable-gpu', '--disable-quic'],
};
