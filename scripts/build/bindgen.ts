/** Writes a module's JavaScript bindings, with the `wasm-bindgen` command or with scripts/bindgen. */

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOfFiles } from './files.ts';
import { run } from './run.ts';
import { TOOLS } from './toolchain.ts';

type Bindgen = (wasm: string, folder: string, strip: boolean) => Promise<unknown>;

const STAND_IN = 'scripts/bindgen';

/** The command must match the crate exactly. */
function hasCommand(): boolean {
  const [, version] = readFileSync('Cargo.lock', 'utf8').match(/"wasm-bindgen"\nversion = "(.+)"/) ?? [];
  return String(spawnSync('wasm-bindgen', ['--version']).stdout).trim() === `wasm-bindgen ${version}`;
}

const command: Bindgen = (wasm, folder, strip) =>
  run('wasm-bindgen', [
    ...['--target', 'web', '--omit-default-module-path', '--out-dir', folder, wasm],
    ...(strip ? ['--remove-name-section', '--remove-producers-section'] : []),
  ]);

/** Optimising the stand-in takes a minute more. That repays itself only on the large modules of a quick build. */
export async function findBindgen(optimised: boolean): Promise<Bindgen> {
  if (hasCommand()) return command;
  const sources = ['Cargo.toml', 'Cargo.lock', 'src/main.rs'].map((name) => join(STAND_IN, name));
  const root = join(TOOLS, `bindgen-${digestOfFiles(sources)}${optimised ? '-optimised' : ''}`);
  const program = join(root, 'bin/pailfit-bindgen');
  if (!existsSync(program)) {
    console.log('Compiling the bindings generator, once');
    // On PATH, or cargo would advise putting it there.
    const env = { PATH: `${process.env.PATH}:${join(root, 'bin')}` };
    const install = ['install', '--quiet', '--locked', '--debug', '--path', STAND_IN, '--root', root];
    install.push('--example', 'pailfit-bindgen');
    if (optimised) install.push('--config', 'profile.dev.opt-level=1');
    // At low priority it fills the moments in which the modules leave a core idle.
    await run('nice', ['cargo', ...install], env);
  }
  return (wasm, folder, strip) => run(program, [wasm, folder, ...(strip ? ['--strip'] : [])]);
}
