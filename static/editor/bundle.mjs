// Bundles the editor with CodeMirror, under the licences of what it holds. Trunk runs this before each build.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const options = { entryPoints: ["static/editor/index.js"], bundle: true, minify: true, globalName: "upsetLabEditor", outfile: "target/editor/upset-editor.js" };
const { metafile } = await build({ ...options, metafile: true, write: false });
const packages = new Set(Object.keys(metafile.inputs).flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
const licences = new Set([...packages].map((folder) => readFileSync(`${folder}/LICENSE`, "utf8")));
await build({ ...options, banner: { js: `/*! CodeMirror and its parts.\n\n${[...licences].join("\n")}*/` } });

// `cargo xtask` fills these. A plain `trunk serve` runs without them, and says that the compiler is missing.
mkdirSync("target/site/compiler", { recursive: true });
writeFileSync("target/site/licences.txt", "", { flag: "a" });
