/** A static host on a free loopback port, for the browser tests and benchmarks. */

import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

export interface HostOptions {
  /** The folder to serve; `dist` unless given. */
  folder?: string;
  /** Where the folder appears, such as `/tools/pailfit/`. */
  base?: string;
  /** Send the headers that make a page cross-origin isolated. */
  isolated?: boolean;
  /** Let pages of other origins load the files. */
  cors?: boolean;
  gzip?: boolean;
  headers?: Record<string, string>;
  /** Extra files, by their path below `base`. */
  files?: Record<string, string>;
  /** Returns true when it has dealt with the request itself. */
  intercept?: ((path: string, response: ServerResponse) => boolean) | undefined;
}

export interface Host {
  /** Ends in a slash. */
  url: string;
  origin: string;
  /** May be changed while the host runs. */
  options: HostOptions;
  /** Every file sent, with its size on the wire. */
  sent: { path: string; bytes: number }[];
  close(): Promise<void>;
}

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
};

function headersFor(path: string, options: HostOptions): Record<string, string> {
  return {
    'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
    ...(options.isolated && {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    }),
    ...(options.cors && { 'Access-Control-Allow-Origin': '*' }),
    ...(options.gzip && { 'Content-Encoding': 'gzip' }),
    ...options.headers,
  };
}

export async function startHost(options: HostOptions = {}): Promise<Host> {
  const base = options.base ?? '/';
  const sent: Host['sent'] = [];
  const zipped = new Map<string, Buffer>();

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    if (pathname === '/favicon.ico') return void response.writeHead(204).end();
    if (!pathname.startsWith(base)) throw new Error('outside the site');
    const path = pathname.replace(/\/$/, '/index.html').slice(base.length);
    if (options.intercept?.(path, response)) return;
    let body = Buffer.from(options.files?.[path] ?? (await readFile(join(options.folder ?? 'dist', path))));
    if (options.gzip) {
      body = Buffer.from(zipped.get(path) ?? gzipSync(body));
      zipped.set(path, body);
    }
    sent.push({ path, bytes: body.length });
    response.writeHead(200, headersFor(path, options)).end(body);
  }

  const server = createServer((request, response) => {
    respond(request, response).catch(() => response.writeHead(404).end());
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  return { url: origin + base, origin, options, sent, close };
}

/** For a server of another program. */
export async function freePort(): Promise<number> {
  const { origin, close } = await startHost();
  await close();
  return Number(new URL(origin).port);
}
