/** Finds which file of the crate imports which. A re-exported name counts for the file that defines it. */

import { type RustFile, readRust } from './rust-syntax.ts';
import type { Import, Sources } from './types.ts';

interface Module extends RustFile {
  file: string;
  parent: Module | undefined;
  children: Map<string, Module>;
}

const ROOT = 'src/lib.rs';

/** Follows `mod` lines as the compiler does, so files that only tests use stay out. */
function loadModule(sources: Sources, file: string, parent?: Module): Module {
  const module: Module = { ...readRust(sources[file] ?? ''), file, parent, children: new Map() };
  const folder = file.replace(/(\/mod|\/lib)?\.rs$/, '');
  for (const name of module.modules) {
    const child = [`${folder}/${name}.rs`, `${folder}/${name}/mod.rs`].find((each) => each in sources);
    if (child) module.children.set(name, loadModule(sources, child, module));
  }
  return module;
}

const withDescendants = (module: Module): Module[] => [
  module,
  ...[...module.children.values()].flatMap(withDescendants),
];

const rootOf = (module: Module): Module => (module.parent ? rootOf(module.parent) : module);

/** A module itself, or an item in it. */
interface Target {
  module: Module;
  isItem: boolean;
}

/** A function may share its module's name, so `isLast` says which of the two a path means. */
function lookUp(module: Module, name: string, isLast: boolean, seen: Set<unknown>): Target | undefined {
  const child =
    { crate: rootOf(module), super: module.parent, self: module }[name] ?? module.children.get(name);
  const asModule = child?.file ? { module: child, isItem: false } : undefined;
  if (asModule && !isLast) return asModule;
  for (const use of module.uses) {
    if (seen.has(use) || (use.name !== name && use.name !== '*')) continue;
    const path = use.name === '*' ? [...use.path, name] : use.path;
    const target = resolve(module, path, new Set([...seen, use]));
    if (target) return target;
  }
  return asModule ?? (module.items.has(name) ? { module, isItem: true } : undefined);
}

/** Returns nothing for a path into another crate, or a local name. */
function resolve(from: Module, path: string[], seen = new Set<unknown>()): Target | undefined {
  let target: Target | undefined = { module: from, isItem: false };
  for (const [index, name] of path.entries()) {
    if (!target || target.isItem) break;
    const found = lookUp(target.module, name, index === path.length - 1, seen);
    // A macro may have made the item; but a glob is only a guess at where a name comes from.
    target = found ?? (index > 0 && seen.size === 0 ? { module: target.module, isItem: true } : undefined);
  }
  return target;
}

export function rustImports(sources: Sources): Import[] {
  return withDescendants(loadModule(sources, ROOT)).flatMap((module) => {
    const mentions = [...module.uses, ...module.paths.map((path) => ({ path, isReexport: false }))];
    return mentions.flatMap(({ path, isReexport }): Import[] => {
      const target = resolve(module, path);
      // A lone name that resolves to a module is a variable with the same name.
      if (!target || target.module === module || (!target.isItem && path.length === 1)) return [];
      const isWeak = isReexport || !target.isItem;
      return [{ from: module.file, to: target.module.file, name: path.join('::'), isWeak }];
    });
  });
}
