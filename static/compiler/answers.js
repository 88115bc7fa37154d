// Keeps Clang's answers, so that an edit of one file does not compile the others again.
import { runClang } from "./clang.js";

/** Enough for every file of the largest program, at two levels of optimisation. */
const MAX_KEPT = 128;

/**
 * The last answer to each list of arguments, oldest first, with a summary of the files that it came from.
 * @type {Map<string, { answer: import("./clang.js").Answer, inputs: string }>}
 */
const kept = new Map();

/**
 * Gives what `runClang` would. It runs Clang only if a file has been added or removed, or one that Clang opened last time has changed.
 * @type {typeof runClang}
 */
export async function answerOf(llvm, words, files) {
  /** @param {string[]} opened */
  const inputsOf = (opened) => JSON.stringify([[...files.keys()], opened.map((path) => files.get(path))]);
  const key = JSON.stringify(words);
  const last = kept.get(key);
  const answer = last && last.inputs === inputsOf(last.answer.opened) ? last.answer : await runClang(llvm, words, files);
  kept.delete(key);
  kept.set(key, { answer, inputs: inputsOf(answer.opened) });
  for (const old of [...kept.keys()].slice(0, -MAX_KEPT)) kept.delete(old);
  return answer;
}
