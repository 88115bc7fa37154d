// Saves charts and tables through their menus, and reads the files.
import { saved } from "./harness.js";

/** Saves the chart or table within `holder`, and gives the file's bytes. */
export async function exported(page, holder, format) {
  await holder.locator(".export summary").click();
  return (await saved(page, holder.getByRole("button", { name: format }))).bytes;
}

/** Saves a CSV, and gives its rows of cells, headings first. */
export async function savedRows(page, holder) {
  const lines = String(await exported(page, holder, "CSV")).replace("\ufeff", "").trimEnd().split("\n");
  return lines.map((line) => [...`${line},`.matchAll(/("(?:[^"]|"")*"|[^,]*),/g)].map(([, cell]) => cell.replace(/^"|"$/g, "")));
}

/** Lays out a saved picture in the browser. Gives its texts, and the texts that stick out of it or cover another. */
export async function savedWords(page, holder) {
  return page.evaluate((text) => {
    const svg = document.body.appendChild(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);
    svg.style.cssText = "position: fixed; top: 0; left: 0";
    const frame = svg.getBoundingClientRect();
    const all = [...svg.querySelectorAll("text")].filter((one) => one.textContent).map((one) => [one.textContent, one.getBoundingClientRect()]);
    svg.remove();
    const leaves = (box) => box.left < 0 || box.top < 0 || box.right > frame.right || box.bottom > frame.bottom;
    const covers = (a, b) => a !== b && Math.abs(a.top - b.top) < 1 && a.left < b.right && b.left < a.right;
    const spoilt = all.filter(([, box]) => leaves(box) || all.some(([, other]) => covers(box, other)));
    return { words: all.map(([words]) => words).join(" "), spoilt: spoilt.map(([words]) => words) };
  }, String(await exported(page, holder, "SVG")));
}
