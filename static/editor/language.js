// Colours, indentation and completion for any language, from a short description of it.
import { StreamLanguage, indentService } from "@codemirror/language";

/**
 * @typedef {object} Language
 * @property {string} name
 * @property {string[]} keywords
 * @property {string} lineComment
 * @property {[string, string]} blockComment
 * @property {string[]} openers words after which the next line is indented
 * @property {string[]} closers words that end an indented body
 * @property {string[]} headings words that start a part of the program, at the left edge
 * @property {boolean} [isAssembly] whether names may hold dots, and instructions line up under one another
 */

/**
 * The pattern of a name in a language.
 * @param {Language} language
 */
const nameIn = ({ isAssembly }) => (isAssembly ? /[\p{L}_.][\p{L}\p{N}_.]*/u : /[\p{L}_][\p{L}\p{N}_]*/u);
const LABEL = /^\s*[\p{L}\p{N}_.]+:\s*/u;
const ASSEMBLY_INDENT = 8;
const INDENT = 2;

/**
 * Splits a line into lower-case words and signs, leaving out its comment.
 * @param {Language} language
 * @param {string} text
 */
function wordsOf({ lineComment }, text) {
  return text.split(lineComment)[0].toLowerCase().match(/[\p{L}\p{N}_]+|\S/gu) ?? [];
}

/**
 * Indents each line by the words of the line above it.
 * @param {Language} language
 */
function indentation(language) {
  const { openers, closers, headings } = language;
  return indentService.of((context, position) => {
    const [first = ""] = wordsOf(language, context.lineAt(position, 1).text);
    if (headings.includes(first) || (language.isAssembly && LABEL.test(context.lineAt(position, 1).text))) return 0;
    let above = context.lineAt(position, -1);
    const isBreaking = context.simulatedBreak === position;
    while (above.from > 0 && (above.text.trim() === "" || (!isBreaking && above.from === context.lineAt(position).from))) {
      above = context.lineAt(above.from - 1, -1);
    }
    const words = wordsOf(language, above.text);
    const label = language.isAssembly && above.text.match(LABEL)?.[0];
    if (label) return words.at(-1) === ":" ? ASSEMBLY_INDENT : context.countColumn(label);
    // A closer at the start of the line above is not counted, since that line's own indent allows for it.
    const depth = words.filter((word) => openers.includes(word)).length - words.slice(1).filter((word) => closers.includes(word)).length;
    const opens = depth > 0 || headings.includes(words[0] ?? "") || words.at(-1) === ":";
    return Math.max(0, context.lineIndent(above.from, -1) + INDENT * (Number(opens) - Number(closers.includes(first))));
  });
}

/**
 * Offers the reserved words, and the names that the text has elsewhere.
 * @param {Language} language
 * @returns {import("@codemirror/autocomplete").CompletionSource}
 */
function completion(language) {
  const { keywords, lineComment } = language;
  const everyName = new RegExp(nameIn(language), "gu");
  return (context) => {
    const word = context.matchBefore(nameIn(language));
    const { doc } = context.state;
    const isInComment = doc.sliceString(doc.lineAt(context.pos).from, context.pos).includes(lineComment);
    if (isInComment || (!context.explicit && (word?.text.length ?? 0) < 2)) return null;
    const from = word?.from ?? context.pos;
    const lines = `${doc.sliceString(0, from)} ${doc.sliceString(context.pos)}`.split("\n");
    const names = new Set([...lines.flatMap((line) => line.split(lineComment)[0].match(everyName) ?? []), ...keywords]);
    // Nothing is offered after a complete name, so that Enter makes a new line there.
    if (!context.explicit && names.has(word?.text ?? "")) return null;
    return { from, options: [...names].map((label) => ({ label, boost: keywords.includes(label) ? -1 : 0 })) };
  };
}

/**
 * Gives CodeMirror's extensions for a language.
 * @param {Language} language
 */
export function support(language) {
  const { keywords, lineComment, blockComment: [open, close], closers, headings } = language;
  const name = new RegExp(`^${nameIn(language).source}`, "u");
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
      if (stream.match(/^("(\\.|[^"])*"|'\\?.')/)) return "string";
      if (stream.match(/^\d\w*/)) return "number";
      if (stream.match(name)) return keywords.includes(stream.current().toLowerCase()) ? "keyword" : null;
      stream.next();
      return null;
    },
    languageData: {
      name: language.name,
      commentTokens: { line: lineComment },
      autocomplete: completion(language),
      indentOnInput: language.isAssembly ? /^\s*[\w.]+:$/ : new RegExp(`^\\s*(${[...closers, ...headings].join("|")}).?$`, "i"),
    },
  });
  return [defined, indentation(language)];
}
