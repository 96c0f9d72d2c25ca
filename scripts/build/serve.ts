import { preview } from 'vite';

/** Serves dist/ as Trunk.toml has Trunk do, but builds nothing again when a file changes. */
export async function serveWithoutTrunk(): Promise<void> {
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    preview: { host: '127.0.0.1', port: 8080, strictPort: true, headers },
  });
  server.printUrls();
}
