import assert from 'node:assert/strict';
import { test } from 'node:test';
import { violations } from './rules.ts';
import type { Sources } from './types.ts';

const SOUND: Sources = {
  'src/lib.rs': 'mod model; mod draw; mod cli; mod web; pub use draw::Scene;',
  'src/model/mod.rs': 'mod length; mod pallet; pub use length::Length; pub use pallet::*; pub struct Unit;',
  'src/model/length.rs': 'use super::Unit; pub struct Length(Unit);',
  'src/model/pallet.rs': 'use super::Length; pub struct Pallet(Length);',
  'src/draw.rs': 'use crate::model::{self, Pallet}; pub struct Scene(Pallet, model::Length);',
  'src/cli.rs': 'pub fn main(scene: crate::Scene) {}',
  'src/web.rs': '',
  'www/ui/button.ts': "import { pool } from '../engine/pool.ts';",
  'www/features/layer/view.ts': "import '../../ui/button.ts'; import { state } from './state.ts';",
  'www/element/root.ts': "await import('../features/layer/view.ts');",
};

const afterAdding = (file: string, code: string): string[] =>
  violations({ ...SOUND, [file]: `${SOUND[file] ?? ''}\n${code}` });

const ALLOWED = {
  nothing: '',
  'a comment': '/// See [`crate::draw::Scene`].',
  'a string': `const A: (char, &str, &str) = ('"', "crate::Scene", r#"" crate::Scene"#);`,
  'a test module': '#[cfg(test)] mod tests { use crate::Scene; }',
  'a test function': '#[cfg(all(test, unix))] fn f<A, B>(a: A) { crate::Scene; }',
};

for (const [name, code] of Object.entries(ALLOWED)) {
  test(`${name} breaks no rule`, () => assert.deepEqual(afterAdding('src/model/length.rs', code), []));
}

const FORBIDDEN: [file: string, code: string, message: RegExp][] = [
  ['src/model/length.rs', 'use crate::draw::Scene;', /length.rs may not import .* from src\/draw.rs/],
  ['src/model/length.rs', 'use crate::Scene;', /crate::Scene from src\/draw.rs/],
  ['src/model/length.rs', 'use crate::{model::Unit, draw::{Scene as S}};', /from src\/draw.rs/],
  ['src/model/length.rs', 'use crate::*; fn f(scene: Scene) {}', /from src\/draw.rs/],
  ['src/model/length.rs', 'fn f() { super::super::draw::Scene::new() }', /from src\/draw.rs/],
  ['src/model/length.rs', '#[cfg(test)] mod tests {} use crate::Scene;', /from src\/draw.rs/],
  ['src/model/mod.rs', 'pub use crate::draw::Scene;', /mod.rs may not import/],
  ['src/web.rs', 'use crate::cli::main;', /web.rs may not import/],
  ['src/model/length.rs', 'use crate::model::Pallet;', /Cycle: .*length.rs imports .*pallet.rs imports/],
  ['src/model/mod.rs', 'fn f(length: Length) {}', /Cycle: .*length.rs imports .*mod.rs imports/],
  ['src/misc.rs', '', /src\/misc has no place/],
  ['www/features/order/view.ts', "import type { A } from '../layer/state.ts';", /from www\/features\/layer/],
  ['www/features/order/view.ts', "await import('../../element/root.ts');", /from www\/element/],
  ['www/ui/button.ts', "export * from '../features/layer/view.ts';", /button.ts may not import/],
];

for (const [file, code, message] of FORBIDDEN) {
  test(`${file} may not hold: ${code}`, () => assert.match(afterAdding(file, code).join('\n'), message));
}
