//! A fault map as SVG.

use std::ops::Range;

use upset_base::fault_space::Outcome;
use upset_base::number::count;

use super::markup::escaped;
use crate::report::maps::{Band, MapKind, MappedScan};

/// The colour of each outcome, which is the one that it has on the page. Masked upsets are pale, so that the others show.
const COLOURS: [&str; Outcome::ALL.len()] =
    ["#dfe3e9", "#00805e", "#b23604", "#e09b00", "#c765a4", "#073468"];
const MAX_COLUMNS: usize = 380;
const MAX_ROWS: usize = 120;
const MAX_NAMED_BANDS: usize = 33;
/// The width of the rows' names, and of the map itself.
const MARGIN: f64 = 120.0;
const WIDTH: f64 = 760.0;
/// The height that a row's name needs.
const NAME_HEIGHT: f64 = 12.0;

/// At most so many ranges of nearly equal length, which cover a range.
fn cut(range: Range<usize>, most: usize) -> impl Iterator<Item = Range<usize>> {
    let pieces = range.len().min(most);
    (0..pieces).map(move |piece| {
        let [start, end] = [piece, piece + 1].map(|at| range.start + range.len() * at / pieces);
        start..end
    })
}

/// The outcomes' colours and meanings.
pub fn legend() -> String {
    let key = |outcome: Outcome| {
        let colour = COLOURS[outcome as usize];
        format!(
            "<span class=key><i style=\"background:{colour}\"></i>{}: {}</span> ",
            outcome.key(),
            outcome.meaning()
        )
    };
    format!("<p>{}</p>", Outcome::ALL.map(key).concat())
}

/// A map's bands. If they are too many to name, all the locals and saved registers are named as the stack.
fn bands_of(scan: &dyn MappedScan, kind: MapKind) -> Vec<Band> {
    let mut bands = scan.bands(kind, MAX_ROWS);
    if bands.len() > MAX_NAMED_BANDS {
        // Only the name of something on the stack has a space, as in "sum in main".
        bands
            .iter_mut()
            .filter(|band| band.name.contains(' '))
            .for_each(|band| band.name = "stack".into());
        bands.dedup_by(|next, band| {
            (next.name == band.name).then(|| band.rows.end = next.rows.end).is_some()
        });
    }
    bands
}

/// One of a scan's maps with its title, or nothing if the scan tries none of its upsets.
pub fn figure(scan: &dyn MappedScan, kind: MapKind) -> String {
    let (map, bands, (title, [across, _])) =
        (scan.map(kind), bands_of(scan, kind), scan.titles(kind));
    if scan.upsets(kind) == 0 || bands.is_empty() {
        return String::new();
    }
    let (columns, all_rows) = (
        Vec::from_iter(cut(0..map.steps, MAX_COLUMNS)),
        bands.iter().map(|band| band.rows.len()).sum::<usize>(),
    );
    let (width, mut top, mut shapes) = (WIDTH / columns.len() as f64, 0.0, String::new());
    for band in bands.iter().rev() {
        let most = (MAX_ROWS * band.rows.len() / all_rows).max(1);
        let rows = Vec::from_iter(cut(band.rows.clone(), most));
        let least_height = if bands.len() > MAX_ROWS { 2.0 } else { NAME_HEIGHT };
        let height = least_height.max(2.0 * rows.len() as f64);
        if height >= NAME_HEIGHT {
            let middle = top + height / 2.0 + 4.0;
            shapes += &format!(
                "<text x=\"{}\" y=\"{middle}\" text-anchor=\"end\">{}</text>",
                MARGIN - 6.0,
                escaped(&band.name)
            );
        }
        let each = height / rows.len() as f64;
        for row in map.grid(&columns, &rows).chunks(columns.len()).rev() {
            let mut left = MARGIN;
            for alike in row.chunk_by(Option::eq) {
                let length = width * alike.len() as f64;
                if let Some(colour) = alike[0].map(|outcome| COLOURS[outcome as usize]) {
                    shapes += &format!(
                        "<path d=\"M{left:.1} {top:.1}h{length:.1}v{each:.1}H{left:.1}\" fill=\"{colour}\"/>"
                    );
                }
                left += length;
            }
            top += each;
        }
    }
    let (right, below, last) = (MARGIN + WIDTH, top + 14.0, map.steps as u32 - 1);
    let [first, last] = [0, last].map(|column| match scan.stuck_bits(kind) {
        Some(_) => String::new(),
        None => count(scan.step_at(column).into()),
    });
    format!(
        "<h3>{title}</h3><svg viewBox=\"0 -1 {} {}\" role=\"img\" aria-label=\"{title}\"><g shape-rendering=\"crispEdges\">{shapes}</g>\
         <path d=\"M{MARGIN} 0H{right}V{top:.1}H{MARGIN}z\" fill=\"none\" stroke=\"#7b8594\"/><text x=\"{MARGIN}\" y=\"{below:.0}\">{first}</text>\
         <text x=\"{}\" y=\"{below:.0}\" text-anchor=\"middle\">{across}</text><text x=\"{right}\" y=\"{below:.0}\" text-anchor=\"end\">{last}</text></svg>",
        right + 2.0,
        (below + 6.0).round(),
        MARGIN + WIDTH / 2.0
    )
}
