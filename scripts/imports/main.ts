/** Fails if src/ or www/ breaks the import rule. */

import { readFileSync } from 'node:fs';
import { filesIn } from '../build/files.ts';
import { violations } from './rules.ts';

const files = ['src', 'www'].flatMap(filesIn).filter((file) => /(?<!\.d)\.(rs|ts)$/.test(file));
const found = violations(Object.fromEntries(files.map((file) => [file, readFileSync(file, 'utf8')])));
for (const violation of found) console.error(violation);
if (found.length > 0) process.exitCode = 1;
