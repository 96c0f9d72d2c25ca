interface Policy {
  createScriptURL(url: string): string;
}

/** Not every browser has Trusted Types, and TypeScript's libraries do not describe them. */
const { trustedTypes } = globalThis as {
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
};

let policy: Policy | undefined;

/** Vouches for the address of one of our own workers, for pages whose CSP requires Trusted Types. */
export function trusted(url: string): string {
  policy ??= trustedTypes?.createPolicy('pailfit', { createScriptURL: (address) => address });
  return policy?.createScriptURL(url) ?? url;
}
