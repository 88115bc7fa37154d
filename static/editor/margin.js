// Shows each line's failures beside its number, and highlights the line whose instructions are marked in the listing.
import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter } from "@codemirror/view";

/** @typedef {{ line: number, failures: number, text: string, share: number }} Margin */

/** @type {import("@codemirror/state").StateEffectType<Margin[] | null>} */
export const showMargins = StateEffect.define();
/** @type {import("@codemirror/state").StateEffectType<number | null>} */
export const showLinked = StateEffect.define();

class Failures extends GutterMarker {
  /** @param {Margin} margin */
  constructor(margin) {
    super();
    this.margin = margin;
  }

  /** @param {Failures} other */
  eq(other) {
    return this.margin.text === other.margin.text && this.margin.failures === other.margin.failures && this.margin.share === other.margin.share;
  }

  toDOM() {
    const title = /\d/.test(this.margin.text) ? "Failures at this line" : "The optimiser removed this line’s redundancy";
    const span = Object.assign(document.createElement("span"), { className: "margin", title, textContent: this.margin.text });
    span.dataset.value = String(this.margin.failures);
    span.style.setProperty("--share", `${this.margin.share}%`);
    return span;
  }
}

/** The gutter of failures. After an edit the old counts move with their lines until new ones come, so that the text does not jump. */
export const margin = StateField.define({
  create: () => ({ marks: /** @type {RangeSet<Failures>} */ (RangeSet.empty), isStale: false }),
  update({ marks, isStale }, { effects, changes, newDoc }) {
    const given = effects.findLast((effect) => effect.is(showMargins))?.value;
    if (!given) return { marks: marks.map(changes), isStale: isStale || given === null };
    const shown = given.filter(({ line }) => line <= newDoc.lines);
    return { marks: RangeSet.of(shown.map((one) => new Failures(one).range(newDoc.line(one.line).from)), true), isStale: false };
  },
  provide: (field) => [
    gutter({ class: "failures", markers: (view) => view.state.field(field).marks }),
    EditorView.editorAttributes.from(field, ({ isStale }) => ({ class: isStale ? "outdated" : "" })),
  ],
});

/** The highlight on the line whose instructions are marked. */
export const linking = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const line = effects.findLast((effect) => effect.is(showLinked))?.value;
    if (line === undefined) return marks.map(changes);
    return Decoration.set(line && line <= newDoc.lines ? Decoration.line({ class: "linked" }).range(newDoc.line(line).from) : []);
  },
  provide: (field) => EditorView.decorations.from(field),
});
