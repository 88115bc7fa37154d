// Python's plain static server, and other programs that listen on the loopback address.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { after } from "node:test";
import { setTimeout } from "node:timers/promises";

/** Every program that has been started. Each leads a process group, so that its own children end with it. */
const children = [];
/** The programs that listen, by their address. */
const servers = new Map();
const hasEnded = (child) => child.exitCode !== null || child.signalCode !== null;
const end = (child) => child.pid && !hasEnded(child) && process.kill(-child.pid);
after(() => children.forEach(end));
// Ctrl+C does not reach other process groups.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => (children.forEach(end), process.exit(1)));

/** Starts a program that ends with the tests. It throws if the program is missing. */
export async function start(program, args, options = {}) {
  const child = spawn(program, args, { stdio: "ignore", detached: true, ...options });
  children.push(child);
  await once(child, "spawn");
  return child;
}

/** Repeats a check until it gives something, for at most `patience` milliseconds. `what` names the awaited thing in the error. */
export async function until(check, what, patience = 60_000) {
  for (const deadline = Date.now() + patience; Date.now() < deadline; await setTimeout(50)) {
    const found = await check();
    if (found) return found;
  }
  throw new Error(`gave up waiting for ${what}`);
}

/** Starts a server on a free port, and gives its address once it answers. `args` makes the server's arguments from the port. */
export async function listening(program, args, { patience, ...options } = {}) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((closed) => probe.close(closed));
  const child = await start(program, args(port), options);
  const address = `http://127.0.0.1:${port}`;
  servers.set(address, child);
  await until(() => {
    if (hasEnded(child)) throw new Error(`${program} ended before it listened`);
    return fetch(address).then((response) => response.arrayBuffer()).catch(() => false);
  }, program, patience);
  return address;
}

/** Ends the server that `listening` started at an address. */
export function stop(address) {
  end(servers.get(address));
}

/** Serves a folder with Python's static server, and gives its address. */
export function serveFolder(folder) {
  return listening("python3", (port) => ["-m", "http.server", `${port}`, "--bind", "127.0.0.1", "--directory", folder]);
}
