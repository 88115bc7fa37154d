// Runs the pinned Clang as the page does, on the jobs of `jobs.json` in the present folder. A job is `[arguments, file, result]`.
// It writes `result.ll` if there is any IR, and `result.txt` with what Clang printed.
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { runClang } from "../../../../static/compiler/clang.js";

const llvm = await WebAssembly.compile(readFileSync(new URL("llvm.core.wasm", import.meta.resolve("@yowasp/clang"))));
const include = Object.fromEntries(readdirSync("include").map((name) => [name, readFileSync(`include/${name}`, "utf8")]));
for (const [words, file, result] of JSON.parse(readFileSync("jobs.json", "utf8"))) {
  const { ir, printed } = await runClang(llvm, { words, include }, readFileSync(file, "utf8"));
  if (ir) writeFileSync(`${result}.ll`, ir);
  else rmSync(`${result}.ll`, { force: true });
  writeFileSync(`${result}.txt`, printed);
}
