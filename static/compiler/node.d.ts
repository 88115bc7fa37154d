// The little of Node that `jobs.mjs` uses.
declare module "node:fs" {
  export function readFileSync(path: string): Uint8Array<ArrayBuffer>;
}
declare module "node:readline" {
  export function createInterface(options: { input: unknown }): AsyncIterable<string>;
}
declare module "node:process" {
  export const argv: string[];
  export const stdin: unknown;
  export const stdout: { write(text: string): void };
}
