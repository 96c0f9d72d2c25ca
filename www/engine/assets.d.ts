/** Addresses of the files that scripts/build/bundle.ts names by their content. */
declare module '#assets' {
  export interface SolverBuild {
    wasm: string;
    worker: string;
  }

  export const pageWasm: string;
  export const documentsWasm: string;
  export const listsWorker: string;
  export const certificateWorker: string;
  export const plainSolver: SolverBuild;
  /** Left out of the quick build. */
  export const threadedSolver: SolverBuild | undefined;
  /** By shape, such as `2-3`. */
  export const atlases: ReadonlyMap<string, string>;
}
