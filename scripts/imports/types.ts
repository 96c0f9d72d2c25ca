/** The text of each file, by its path. */
export type Sources = Record<string, string>;

export interface Import {
  from: string;
  to: string;
  name: string;
  /** It passes a name on or names a module, and uses neither: that makes no cycle. */
  isWeak?: boolean;
}
