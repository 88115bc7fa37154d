// The page of a course that plays a package. The library scorm-again checks the calls, and the rest is what Moodle 5.0 was seen to do.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { root } from "./harness.js";

/**
 * Runs in the course's page. `window.held` is what the server has, and while `window.isLosing` is set no commit reaches it.
 * `kept` is the data that the server had at the launch.
 */
function playAsMoodle(kept, isNewLogin) {
  if (isNewLogin) localStorage.clear();
  const isReview = ["completed", "passed", "failed"].includes(kept.core?.lesson_status);
  const core = { student_id: "s1", student_name: "One, Student", ...(isReview && { credit: "no-credit", lesson_mode: "review" }), ...kept.core };
  const api = (window.API = new window.Scorm12API({ logLevel: 4 }));
  api.loadFromJSON({ cmi: { ...kept, core } });
  const { LMSGetValue, LMSSetValue, LMSCommit, LMSFinish } = api;
  const held = (window.held = {
    "cmi.suspend_data": kept.suspend_data ?? "",
    "cmi.core.score.raw": String(core.score?.raw ?? ""),
    "cmi.core.score.max": core.score?.max ?? "",
    "cmi.core.lesson_status": core.lesson_status ?? "",
    "cmi.core.lesson_location": core.lesson_location ?? "",
  });
  const [values, committed] = [{ ...held }, { ...held }];
  window.written = [];
  api.LMSSetValue = (element, value) => {
    window.written.push([element, value]);
    // Moodle stores a score as a number, so `100.0` is no change from `100`. It also stores what is sent in review mode.
    values[element] = element === "cmi.core.score.raw" ? String(Number(value)) : value;
    return LMSSetValue.call(api, element, value);
  };
  api.LMSGetValue = (element) => {
    const value = LMSGetValue.call(api, element);
    return element === "cmi.core.score.raw" && value !== "" ? Number(value) : value;
  };
  // Only values that have changed since the last commit are sent, and the answer is "true" whether or not they arrive.
  const send = () => {
    for (const [element, value] of Object.entries(values)) {
      if (committed[element] !== value && !window.isLosing && navigator.onLine) held[element] = value;
      committed[element] = value;
    }
  };
  api.LMSCommit = (empty) => (send(), LMSCommit.call(api, empty));
  api.LMSFinish = (empty) => {
    values["cmi.core.lesson_status"] ||= "completed";
    send();
    window.isFinished = true;
    return LMSFinish.call(api, empty);
  };
}

/** The HTML of a course's page that plays the package at `address`, in a frame of the size that Moodle gives on a laptop. */
export async function coursePage(address, kept, { isNewLogin = false, script = "" } = {}) {
  const runtime = await readFile(join(root, "node_modules/scorm-again/dist/scorm12.js"), "utf8");
  return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script>${runtime}</script>
    <script>(${playAsMoodle})(${JSON.stringify(kept)}, ${isNewLogin}); ${script}</script>
    <iframe src="${address}" width="714" height="666" style="border:0"></iframe>`;
}

/** Turns `window.held` into the data for the next launch. */
export function keptFrom(held) {
  const [raw, max, lesson_status, lesson_location] = ["score.raw", "score.max", "lesson_status", "lesson_location"].map((name) => held[`cmi.core.${name}`]);
  return { suspend_data: held["cmi.suspend_data"], core: { score: { raw, max }, lesson_status, lesson_location } };
}
