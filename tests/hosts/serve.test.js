// The two ways to serve the page while working on it, each from a copy of the checkout that has never been built in.
// The copy keeps its files' times and shares xtask's CARGO_TARGET_DIR, so Cargo finds the page's debug build done.
import assert from "node:assert/strict";
import { appendFile, cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { after, test } from "node:test";
import { assertClose, click, editor, ready, result, root, saved, useLab } from "../page/harness.js";
import { listening, stop } from "./servers.js";

const lab = useLab();
const BUILD_MILLISECONDS = 900_000;
const clone = await mkdtemp(join(tmpdir(), "upset-lab-clone-"));
after(() => rm(clone, { recursive: true, maxRetries: 5 }));
const isSource = (path) => ![".git", "dist", "node_modules", "target"].includes(relative(root, path));
await cp(root, clone, { recursive: true, preserveTimestamps: true, filter: isSource });

/** Starts a server in the copy, opens its page, and checks that the models and the editor work. */
async function openServed(context, program, words, env) {
  const options = { cwd: clone, env, stdio: ["ignore", "ignore", "inherit"], patience: BUILD_MILLISECONDS };
  const address = await listening(program, (port) => [...words, "--port", `${port}`], options);
  const page = await lab.tab();
  page.setDefaultTimeout(120_000);
  context.after(() => stop(address));
  await page.goto(address);
  await ready(page);
  assertClose(await result(page, "max_pe"), 8.072962199505345e-7);
  await page.goto(`${address}/#view=simulator&tool=editor&paused=1`);
  await editor(page).fill("critical x  x := 1  skip");
  await page.locator("output[name='live.failures'][data-value='17']").waitFor();
  return page;
}

test("plain `trunk serve` serves a page that works", async (context) => {
  // Trunk rejects the usual NO_COLOR=1. The other variable keeps it from asking for news of its own releases.
  await openServed(context, "trunk", ["serve"], { ...process.env, NO_COLOR: undefined, TRUNK_SKIP_VERSION_CHECK: "true" });
});

test("`cargo xtask serve` reloads the page after an edit, and shows a failed build until it is mended", async (context) => {
  const env = { ...process.env, CARGO_MANIFEST_DIR: join(clone, "crates/xtask") };
  const page = await openServed(context, process.env.XTASK, ["serve", "--cargo-profile", "dev"], env);
  const hasStyle = (value) => page.waitForFunction((value) => getComputedStyle(document.body).getPropertyValue("--edit") === value, value);
  const styles = join(clone, "static/styles/base.css");
  await appendFile(styles, "body { --edit: first }");
  await hasStyle("first");

  const script = join(clone, "static/editor/index.js");
  const sound = await readFile(script);
  await appendFile(script, "const = ;");
  await page.locator("#build-notice", { hasText: /The build failed[^]*const = ;/ }).waitFor();
  await appendFile(styles, "body { --edit: second }");
  await writeFile(script, sound);
  await hasStyle("second");
  await ready(page);
  assert.equal(await page.locator("#build-notice").count(), 0);

  await click(page, "Share");
  const { bytes } = await saved(page, page.getByText("Save as one web page"));
  assert.ok(!bytes.includes("build-status"), "a saved page would go on asking for the state of the build");
});
