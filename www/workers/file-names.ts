/** Such a file never changes, so it may be kept for ever. */
export const NAMED_BY_CONTENT = /^[\w-]+-\w{8,10}\.(js|wasm|bin)$/;
