// Python's plain static server, and other programs that listen on the loopback address.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { after } from "node:test";
import { setTimeout } from "node:timers/promises";

const children = [];
after(() => children.forEach((child) => child.kill()));

/** Starts a program that ends with the tests. It throws if the program is missing. */
export async function start(program, args, options = {}) {
  const child = spawn(program, args, { stdio: "ignore", ...options });
  children.push(child);
  await once(child, "spawn");
  return child;
}

/** Repeats a check until it gives something, for a minute at most. */
export async function until(check, what) {
  for (const end = Date.now() + 60_000; Date.now() < end; await setTimeout(100)) {
    const found = await check();
    if (found) return found;
  }
  throw new Error(`gave up waiting for ${what}`);
}

/** Starts a server with the arguments for a free port, and gives its address once it answers. */
export async function listening(program, args, options) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((closed) => probe.close(closed));
  await start(program, args(port), options);
  const address = `http://127.0.0.1:${port}`;
  await until(() => fetch(address, { method: "HEAD" }).catch(() => false), program);
  return address;
}

export function serveFolder(folder) {
  return listening("python3", (port) => ["-m", "http.server", `${port}`, "--bind", "127.0.0.1", "--directory", folder]);
}
