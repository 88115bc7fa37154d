// Bundles the editor with CodeMirror, under the licences of what it holds. Trunk and xtask run this before each build.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

// Under a plain `trunk serve` in a fresh clone, nothing else has installed the packages.
if (!existsSync("node_modules/esbuild")) execSync("npm ci --no-audit --no-fund", { stdio: "inherit" });
const { build } = await import("esbuild");

const options = { entryPoints: ["static/editor/index.js"], bundle: true, minify: true, globalName: "upsetLabEditor", outfile: "target/editor/upset-editor.js" };
const { metafile } = await build({ ...options, metafile: true, write: false });
const packages = new Set(Object.keys(metafile.inputs).flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
const licences = new Set([...packages].map((folder) => readFileSync(`${folder}/LICENSE`, "utf8")));
await build({ ...options, banner: { js: `/*! CodeMirror and its parts.\n\n${[...licences].join("\n")}*/` } });

// Trunk fails if a file that index.html copies is not there. `cargo xtask` fills this folder and this file; while they are
// empty, the page runs and says that the compiler is missing.
mkdirSync("target/site/compiler", { recursive: true });
writeFileSync("target/site/licences.txt", "", { flag: "a" });
