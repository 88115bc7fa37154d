// Colours, indentation and completion for any language, from a short description of it.
import { StreamLanguage, indentService } from "@codemirror/language";

/**
 * @typedef {object} Language
 * @property {string[]} keywords
 * @property {string} lineComment
 * @property {[string, string]} blockComment
 * @property {string[]} openers words after which the next line is indented
 * @property {string[]} closers words that end such a body
 * @property {string[]} headings words that start a part of the program, at the left edge
 */

const NAME = /[\p{L}_][\p{L}\p{N}_]*/gu;
const INDENT = 2;

/**
 * @param {Language} language
 * @param {string} text
 */
function wordsOf({ lineComment }, text) {
  return text.split(lineComment)[0].toLowerCase().match(/[\p{L}\p{N}_]+|\S/gu) ?? [];
}

/** @param {Language} language */
function indentation(language) {
  const { openers, closers, headings } = language;
  return indentService.of((context, position) => {
    const [first = ""] = wordsOf(language, context.lineAt(position, 1).text);
    if (headings.includes(first)) return 0;
    let above = context.lineAt(position, -1);
    const isBreaking = context.simulatedBreak === position;
    while (above.from > 0 && (above.text.trim() === "" || (!isBreaking && above.from === context.lineAt(position).from))) {
      above = context.lineAt(above.from - 1, -1);
    }
    const words = wordsOf(language, above.text);
    // A closer that starts its line has been allowed for already.
    const depth = words.filter((word) => openers.includes(word)).length - words.slice(1).filter((word) => closers.includes(word)).length;
    const opens = depth > 0 || headings.includes(words[0] ?? "") || words.at(-1) === ":";
    return Math.max(0, above.text.search(/\S|$/) + INDENT * (Number(opens) - Number(closers.includes(first))));
  });
}

/**
 * Offers the reserved words, and the names that the text has elsewhere.
 * @param {Language} language
 * @returns {import("@codemirror/autocomplete").CompletionSource}
 */
function completion({ keywords, lineComment }) {
  return (context) => {
    const word = context.matchBefore(/[\p{L}_][\p{L}\p{N}_]*/u);
    const { doc } = context.state;
    const isInComment = doc.sliceString(doc.lineAt(context.pos).from, context.pos).includes(lineComment);
    if (isInComment || (!context.explicit && (word?.text.length ?? 0) < 2)) return null;
    const from = word?.from ?? context.pos;
    const lines = `${doc.sliceString(0, from)} ${doc.sliceString(context.pos)}`.split("\n");
    const names = new Set([...lines.flatMap((line) => line.split(lineComment)[0].match(NAME) ?? []), ...keywords]);
    // After a whole word, Enter means a new line.
    if (!context.explicit && names.has(word?.text ?? "")) return null;
    return { from, options: [...names].map((label) => ({ label, boost: keywords.includes(label) ? -1 : 0 })) };
  };
}

/** @param {Language} language */
export function support(language) {
  const { keywords, lineComment, blockComment: [open, close], closers, headings } = language;
  const defined = StreamLanguage.define({
    startState: () => ({ isInComment: false }),
    token(stream, state) {
      if (state.isInComment || stream.match(open)) {
        state.isInComment = !stream.skipTo(close);
        if (state.isInComment) stream.skipToEnd();
        else stream.match(close);
        return "comment";
      }
      if (stream.match(lineComment)) {
        stream.skipToEnd();
        return "comment";
      }
      if (stream.match(/^\d\w*/)) return "number";
      if (stream.match(/^[\p{L}_][\p{L}\p{N}_]*/u)) return keywords.includes(stream.current().toLowerCase()) ? "keyword" : null;
      stream.next();
      return null;
    },
    languageData: {
      commentTokens: { line: lineComment },
      autocomplete: completion(language),
      indentOnInput: new RegExp(`^\\s*(${[...closers, ...headings].join("|")}).?$`, "i"),
    },
  });
  return [defined, indentation(language)];
}
