export * from './engine/atlas.ts';
export * from './engine/pool.ts';
export * from './engine/wasm.ts';
