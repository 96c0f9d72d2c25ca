/** The import rule, which docs/development.md explains. Biome's `noImportCycles` finds the cycles in www/. */

import { posix } from 'node:path';
import { rustImports } from './rust.ts';
import type { Import, Sources } from './types.ts';

/** A part imports only from earlier rows: not from later ones, nor from its neighbours in the row. */
const ORDER = {
  src: [
    ['text'],
    ['model'],
    ['job'],
    ['solve'],
    ['prove'],
    ['inspect'],
    ['plan'],
    ['answer'],
    ['advice'],
    ['lists'],
    ['draw'],
    ['documents'],
    ['cli', 'web'],
    ['lib'],
    ['bin'],
  ],
  www: [['workers'], ['engine'], ['ui'], ['features'], ['element'], ['pail-fit'], ['site', 'package']],
};

/** `src/plan/stack.rs` is in `src/plan`; each feature is a part of its own. */
const partOf = (file: string): string => file.match(/^\w+\/(features\/)?[\w-]+/)?.[0] ?? file;

function rowOf(file: string): number {
  const [tree, folder = ''] = partOf(file).split('/');
  return ORDER[tree as keyof typeof ORDER].findIndex((row) => row.includes(folder));
}

function typescriptImports(sources: Sources): Import[] {
  return Object.entries(sources)
    .filter(([from]) => from.endsWith('.ts'))
    .flatMap(([from, code]) =>
      [...code.matchAll(/\b(?:from|import)\s*\(?\s*'(\.[^']+)'/g)].map(([, name = '']) => ({
        from,
        to: posix.join(posix.dirname(from), name),
        name,
      })),
    )
    .filter(({ to }) => to.startsWith('www/'));
}

function breaksOrder({ from, to }: Import): boolean {
  return partOf(from) !== partOf(to) && rowOf(from) >= 0 && rowOf(to) >= rowOf(from);
}

/** The shortest chain of imports that starts with `first` and comes back to its file. */
function cycleFrom(first: Import, imports: Import[]): Import[] | undefined {
  const chains = new Map([[first.to, [first]]]);
  for (const [file, chain] of chains) {
    if (file === first.from) return chain;
    for (const next of imports)
      if (next.from === file && !chains.has(next.to)) chains.set(next.to, [...chain, next]);
  }
  return undefined;
}

function cycles(imports: Import[]): string[] {
  const found: Import[][] = [];
  for (const first of imports) {
    const cycle = cycleFrom(first, imports);
    if (cycle) found.push(cycle);
  }
  // Only the shortest: breaking those often breaks the longer ones.
  const shortest = Math.min(...found.map((cycle) => cycle.length));
  return found
    .filter(
      (cycle) => cycle.length === shortest && cycle.every(({ from }) => from >= (cycle[0] as Import).from),
    )
    .map(
      (cycle) =>
        `Cycle: ${cycle.map(({ from, to, name }) => `${from} imports ${name} from ${to}`).join('; ')}`,
    );
}

/** One import for each pair of files. */
const distinct = (imports: Import[]): Import[] => [
  ...new Map(imports.toReversed().map((each) => [`${each.from} ${each.to}`, each])).values(),
];

export function violations(sources: Sources): string[] {
  const rust = rustImports(sources);
  const unplaced = new Set(
    Object.keys(sources)
      .filter((file) => rowOf(file) < 0)
      .map(partOf),
  );
  return [
    ...[...unplaced].map((part) => `${part} has no place in the order in scripts/imports/rules.ts`),
    ...distinct([...rust, ...typescriptImports(sources)])
      .filter(breaksOrder)
      .map(({ from, to, name }) => `${from} may not import ${name} from ${to}`),
    ...cycles(distinct(rust.filter((each) => !each.isWeak && !breaksOrder(each)))),
  ];
}
