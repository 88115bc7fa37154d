// Records the first screen of the built site as the README's animation: `cargo xtask record`.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { click, ready, root, startLab } from "./harness.js";

const { GIFEncoder, applyPalette, quantize } = gifenc;
const FILE = "docs/first-screen.gif";
const FRAME_MILLISECONDS = 160;
// The palette's last colour stands for a pixel that has not changed, which keeps the file small.
const UNCHANGED = 127;

/** Makes the page draw a frame only when `nextFrame` is called, so that a slow machine gives the same pictures. */
function holdFrames() {
  const waiting = new Map();
  let [id, time] = [0, 0];
  window.requestAnimationFrame = (callback) => (waiting.set(++id, callback), id);
  window.cancelAnimationFrame = (cancelled) => waiting.delete(cancelled);
  window.nextFrame = (milliseconds) => {
    time += milliseconds;
    for (const [key, callback] of [...waiting]) if (waiting.delete(key)) callback(time);
  };
}

async function pictures(lab) {
  const page = await lab.tab({ viewport: { width: 1280, height: 760 } });
  await page.addInitScript(holdFrames);
  await page.goto(lab.url);
  await ready(page);
  // The page counts no frame as longer than 0.1 s, so each picture takes two.
  const advance = async () => {
    for (let half = 0; half < 2; half++) await page.evaluate((length) => window.nextFrame(length), FRAME_MILLISECONDS / 2);
  };
  const all = [];
  const clip = await page.locator(".welcome").boundingBox();
  const shoot = async (milliseconds) => all.push({ milliseconds, ...PNG.sync.read(await page.screenshot({ clip, animations: "disabled" })) });
  const playUntil = async (isOver) => {
    while (!(await isOver())) await advance().then(() => shoot(FRAME_MILLISECONDS));
  };
  const says = (text) => () => page.locator(".sky > p", { hasText: text }).count();
  await playUntil(() => all.length === 8);
  await click(page, "Strike");
  await playUntil(says("The Earth is lost"));
  while (!(await page.locator("output[name='protected.days']").count())) await advance();
  await shoot(2500);
  await page.getByRole("switch").check();
  await playUntil(says("is stopped"));
  await shoot(3500);
  return all;
}

function animation(frames) {
  const palette = quantize(new Uint8Array(Buffer.concat(frames.filter((_, index) => index % 20 === 0).map(({ data }) => data))), UNCHANGED);
  const gif = GIFEncoder();
  let previous;
  for (const { data, width, height, milliseconds } of frames) {
    const colours = applyPalette(new Uint8Array(data), palette);
    const changes = colours.map((colour, index) => (colour === previous?.[index] ? UNCHANGED : colour));
    const whole = Array.from({ length: UNCHANGED + 1 }, (_, index) => palette[index] ?? [0, 0, 0]);
    gif.writeFrame(changes, width, height, { palette: previous ? undefined : whole, delay: milliseconds, transparent: true, transparentIndex: UNCHANGED, dispose: 1 });
    previous = colours;
  }
  gif.finish();
  return gif.bytes();
}

const lab = await startLab();
const bytes = animation(await pictures(lab));
await lab.stop();
await writeFile(join(root, FILE), bytes);
console.log(`${FILE}: ${bytes.length} bytes`);
