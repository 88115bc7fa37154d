// Runs the pinned Clang as the page does, for as many jobs as it is sent, so that the tests start it only once.
// Each line of the input is a job in JSON, `{ words, files }`. Each line of the output is its `{ ir, printed, opened }`.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { runClang } from "../../../../static/compiler/clang.js";

const llvm = await WebAssembly.compile(readFileSync(new URL("llvm.core.wasm", import.meta.resolve("@yowasp/clang"))));
for await (const line of createInterface({ input: process.stdin })) {
  const { words, files } = JSON.parse(line);
  process.stdout.write(`${JSON.stringify(await runClang(llvm, words, new Map(files)))}\n`);
}
