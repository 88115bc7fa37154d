// Runs Clang in Node as the page does, for as many jobs as it is sent. The command line and the compiler's tests use it.
// Its argument is the path of Clang's wasm. Each line of the input is a job in JSON, `{ words, files }`.
// Each line of the output is that job's `{ ir, printed, opened }`.
import { readFileSync } from "node:fs";
import { argv, stdin, stdout } from "node:process";
import { createInterface } from "node:readline";
import { runClang } from "./clang.js";

const llvm = await WebAssembly.compile(readFileSync(argv[2]));
for await (const line of createInterface({ input: stdin })) {
  const { words, files } = JSON.parse(line);
  // One text that breaks Clang must not end the jobs of a whole class.
  const broken = () => ({ printed: `${words.at(-1)}:1:1: error: the compiler broke down. The text may be too long, or nested too deeply.\n`, opened: [] });
  stdout.write(`${JSON.stringify(await runClang(llvm, words, new Map(files)).catch(broken))}\n`);
}
