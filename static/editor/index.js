// The editor, which the build bundles with CodeMirror as `upsetLabEditor`.
import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { support } from "./language.js";
import { linking, margin, showLinked, showMargins } from "./margin.js";

/**
 * What the page tells the editor to show.
 * @typedef {object} Settings
 * @property {string} text
 * @property {number} file the index of the text among the program's files
 * @property {import("./language.js").Language} language
 * @property {boolean} isLocked
 * @property {[number, number][]} faults the line and column of each word to underline as a mistake, counted from 1
 * @property {import("./margin.js").Margin[] | null} margins each line's failures, or `null` while they are out of date
 * @property {number | null} linked the line whose instructions are marked
 * @property {number} erasures a number that changes when the student's work is erased, so that Undo cannot bring it back
 */

/** Enough for every file of a program, and for a few other programs. */
const MAX_KEPT = 72;
/**
 * The texts that the editor showed earlier, with their histories, so that Undo survives a change of file, tab or program.
 * @type {Kept[]}
 */
let kept = [];
let keptErasures = 0;

/** @typedef {{ file: number, state: EditorState, scroll?: StateEffect<unknown> }} Kept */

const readOnlySlot = new Compartment();
const languageSlot = new Compartment();
/** @type {import("@codemirror/state").StateEffectType<import("@codemirror/view").DecorationSet>} */
const underline = StateEffect.define();
const underlines = StateField.define({
  create: () => Decoration.none,
  update: (marks, change) => change.effects.findLast((effect) => effect.is(underline))?.value ?? marks.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/**
 * Gives the range of the word or sign at a place, or else of the last one before that place. Columns count characters, not UTF-16 units.
 * @param {EditorState} state
 * @param {number} number
 * @param {number} column
 */
function wordAt(state, number, column) {
  const line = state.doc.line(Math.min(number, state.doc.lines));
  const start = [...line.text].slice(0, column - 1).join("").length;
  const length = line.text.slice(start).match(/^(\.?[\p{L}\p{N}_]+(\.\p{L}+)*|\S)/u)?.[0].length;
  if (length) return { from: line.from + start, to: line.from + start + length };
  return { from: line.from + Math.max(0, line.text.slice(0, start).search(/\S+\s*$/)), to: line.from + start };
}

/**
 * Whether a state is coloured and indented as this language.
 * @param {EditorState} state
 * @param {Settings["language"]} language
 */
const hasLanguage = (state, language) => state.languageDataAt("name", 0)[0] === language.name;

/**
 * Gives an editor state for a text: the kept one if the text was shown before, and otherwise a new one.
 * @param {Settings} settings
 * @returns {Kept}
 */
function stateFor({ text, file, language }) {
  const alike = kept.filter(({ state }) => state.doc.length === text.length && state.doc.toString() === text && hasLanguage(state, language));
  // A file's index changes when one before it is removed. An empty text may be any file's.
  const found = alike.findLast((one) => one.file === file) ?? (text ? alike.at(-1) : undefined);
  kept = kept.filter((one) => one !== found);
  if (found) return found;
  const state = EditorState.create({
    doc: text,
    extensions: [
      lineNumbers(),
      history(),
      search({ top: true }),
      autocompletion({ icons: false }),
      indentOnInput(),
      syntaxHighlighting(classHighlighter),
      languageSlot.of(support(language)),
      margin,
      linking,
      underlines,
      readOnlySlot.of([]),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      EditorView.contentAttributes.of({ "aria-label": "Source text", "aria-describedby": "editor-keys", tabindex: "0" }),
    ],
  });
  return { file, state };
}

/**
 * Puts an editor into an element. It appears at the first `show`.
 * @param {Element} parent
 * @param {(file: number, text: string) => void} onChange
 * @param {(line: number) => void} onLine is told the line under the caret or the pointer
 */
export function mount(parent, onChange, onLine) {
  /**
   * The texts that went to `onChange` and have not yet come back through `show`. The page lags behind the keys, so `show`
   * ignores a text that is only such an echo; otherwise it would undo what has been typed since.
   * @type {string[]}
   */
  let sent = [];
  /** @type {EditorView | undefined} */
  let view;
  let file = 0;
  const keep = () => view && (kept = [...kept, { file, state: view.state, scroll: view.scrollSnapshot() }].slice(-MAX_KEPT));
  /** @type {NonNullable<import("@codemirror/view").EditorViewConfig["dispatchTransactions"]>} */
  const dispatchTransactions = (changes, editor) => {
    editor.update(changes);
    if (changes.some((change) => change.selection)) onLine(editor.state.doc.lineAt(editor.state.selection.main.head).number);
    if (!changes.some((change) => change.docChanged)) return;
    sent.push(editor.state.doc.toString());
    onChange(file, editor.state.doc.toString());
  };
  /** @param {Event} event */
  const onPointer = (event) => {
    const block = view?.lineBlockAtHeight(/** @type {PointerEvent} */ (event).clientY - view.documentTop);
    if (view && block) onLine(view.state.doc.lineAt(block.from).number);
  };
  parent.addEventListener("pointermove", onPointer);
  return {
    /** @param {Settings} settings */
    show(settings) {
      const text = settings.text.replace(/\r\n?/g, "\n");
      if (settings.erasures !== keptErasures) [kept, keptErasures] = [[], settings.erasures];
      const isEcho = settings.file === file && sent.includes(text);
      sent = text === view?.state.doc.toString() || !isEcho ? [] : sent.slice(sent.indexOf(text));
      if (!view || (sent.length === 0 && (settings.file !== file || text !== view.state.doc.toString()))) {
        const { state, scroll } = stateFor({ ...settings, text });
        keep();
        file = settings.file;
        view?.setState(state);
        // The browser's selection stays in an editor that has lost the focus, and would displace this text's caret on its return.
        if (view && !view.hasFocus && view.contentDOM.contains(getSelection()?.anchorNode ?? null)) getSelection()?.removeAllRanges();
        view ??= new EditorView({ parent, state, dispatchTransactions });
        // `scrollIntoView` would drag the page along.
        view.scrollDOM.scrollTo(0, 0);
        if (scroll) view.dispatch({ effects: scroll });
      }
      // The language can change under the same text, as when what is typed for the processor turns out to be C and not assembly.
      if (!hasLanguage(view.state, settings.language)) view.dispatch({ effects: languageSlot.reconfigure(support(settings.language)) });
      if (sent.length > 0) return;
      const { state } = view;
      const words = settings.faults.map(([line, column]) => wordAt(state, line, column)).filter(({ from, to }) => from < to);
      const marks = Decoration.set(words.map(({ from, to }) => Decoration.mark({ class: "fault" }).range(from, to)), true);
      const effects = [underline.of(marks), readOnlySlot.reconfigure(EditorState.readOnly.of(settings.isLocked)), showMargins.of(settings.margins), showLinked.of(settings.linked)];
      view.dispatch({ effects });
    },
    /**
     * Selects the word at a place, and scrolls to it.
     * @param {number} line
     * @param {number} column
     */
    goTo(line, column) {
      if (!view) return;
      const { from, to } = wordAt(view.state, line, column);
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
    destroy() {
      keep();
      parent.removeEventListener("pointermove", onPointer);
      view?.destroy();
    },
  };
}
