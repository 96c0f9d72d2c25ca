/** Reads the paths that one Rust file mentions. It trusts the file to compile, and leaves out test-only items. */

export interface Use {
  path: string[];
  /** The name that it binds, or `*`. */
  name: string;
  isReexport: boolean;
}

export interface RustFile {
  uses: Use[];
  /** Every path outside a `use`; a lone name is a path too. */
  paths: string[][];
  /** The names that it defines, its modules among them. */
  items: Set<string>;
  modules: string[];
}

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|\bb?r(#*)"[\s\S]*?"\1|"(?:\\[\s\S]|[^"\\])*"|'(?:\\.[^']*|[^'\\])'/gu;
const TOKEN = /#\[cfg\((?:all\()?test\b[^\]]*\]|::|\w+|\S/g;
const ITEM_KEYWORDS = ['struct', 'enum', 'trait', 'type', 'fn', 'const', 'static', 'mod'];

/** The index just after the item, field or statement that starts at `start`. */
function endOfItem(tokens: string[], start: number): number {
  let depth = 0;
  let isItem = false;
  for (let at = start; at < tokens.length; at++) {
    const token = tokens[at] as string;
    isItem ||= depth === 0 && [...ITEM_KEYWORDS, 'impl', 'let'].includes(token);
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token) && --depth < 0) return at;
    if (depth === 0 && (';}'.includes(token) || (token === ',' && !isItem))) return at + 1;
  }
  return tokens.length;
}

function tokensOf(code: string): string[] {
  const tokens: string[] = code.replace(COMMENT_OR_LITERAL, ' 0 ').match(TOKEN) ?? [];
  for (let at = 0; at < tokens.length; at++) {
    while (tokens[at]?.startsWith('#[cfg')) tokens.splice(at, endOfItem(tokens, at + 1) - at);
  }
  return tokens;
}

/** Flattens `a::{b, c::{self, d as e}}`, and consumes its tokens. */
function readUseTree(tokens: string[], prefix: string[]): Omit<Use, 'isReexport'>[] {
  const path = [...prefix];
  do {
    const token = tokens.shift() as string;
    if (token === '*') return [{ path, name: '*' }];
    if (token === '{') {
      const branches = [];
      while (tokens[0] !== '}') {
        branches.push(...readUseTree(tokens, path));
        if (tokens[0] === ',') tokens.shift();
      }
      tokens.shift();
      return branches;
    }
    if (token !== 'self' || path.length === 0) path.push(token);
  } while (tokens[0] === '::' && tokens.shift());
  return [{ path, name: (tokens[0] === 'as' ? tokens.splice(0, 2)[1] : path.at(-1)) as string }];
}

export function readRust(code: string): RustFile {
  const file: RustFile = { uses: [], paths: [], items: new Set(), modules: [] };
  const tokens = tokensOf(code);
  for (let at = 0; at < tokens.length; at++) {
    const [before = '', token = '', after = ''] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    if (token === 'use' && after !== '<') {
      const end = tokens.indexOf(';', at);
      const isReexport = before === 'pub' || before === ')';
      file.uses.push(...readUseTree(tokens.slice(at + 1, end), []).map((use) => ({ ...use, isReexport })));
      at = end;
    } else if (ITEM_KEYWORDS.includes(before) || (before === '!' && tokens[at - 2] === 'macro_rules')) {
      file.items.add(token);
      if (before === 'mod' && after === ';') file.modules.push(token);
    } else if (before === '::') file.paths.at(-1)?.push(token);
    else if (/^\w/.test(token) && before !== '.' && after !== ':') file.paths.push([token]);
  }
  return file;
}
