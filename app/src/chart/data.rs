//! A figure in words and in rows, for those who cannot see it or want its numbers.

use upset_base::number::exact;
use yew::prelude::*;

use super::figure::{Figure, Series};

const MAX_ROWS_SHOWN: usize = 150;

impl Figure {
    pub fn summary(&self) -> String {
        let x = &self.x;
        let y = &self.y;
        let describe = |series: &Series| {
            let points =
                series.points.iter().filter(|point| point.0.is_finite() && point.1.is_finite());
            let at =
                |point: &(f64, f64)| format!("{} at {}", y.describe(point.1), x.describe(point.0));
            let course = if self.is_listed() {
                points.map(at).collect::<Vec<_>>().join(", ")
            } else {
                let peak = points.clone().max_by(|a, b| a.1.total_cmp(&b.1))?;
                format!(
                    "starts {}, peaks {}, ends {}",
                    at(points.clone().next()?),
                    at(peak),
                    at(points.clone().next_back()?)
                )
            };
            Some(format!(" {}: {course}.", series.name))
        };
        let map =
            self.raster.iter().map(|raster| format!(" A map of {}.", raster.name.to_lowercase()));
        let parts: String = self.series.iter().filter_map(describe).chain(map).collect();
        // A compact map has no titles on its axes.
        if x.title.is_empty() && y.title.is_empty() {
            return parts.trim_start().into();
        }
        format!("{} against {}.{parts}", y.title, x.title)
    }

    /// Headings, then one row for each point, marker and rule, with numbers written by `write`.
    pub fn rows(&self, write: fn(f64) -> String) -> Vec<Vec<String>> {
        let x = &self.x;
        let y = &self.y;
        let number = |value: f64| if value.is_finite() { write(value) } else { String::new() };
        if let Some(raster) = &self.raster {
            if let Some(data) = &raster.data {
                return data.emit(());
            }
            let cells = (0..raster.rows() * raster.columns).map(|index| {
                let value = raster.value(index);
                let across = x
                    .scale
                    .value_at(((index % raster.columns) as f64 + 0.5) / raster.columns as f64);
                let up = y
                    .scale
                    .value_at(((index / raster.columns) as f64 + 0.5) / raster.rows() as f64);
                vec![number(across), number(up), value.map(number).unwrap_or_default()]
            });
            return [vec![x.title.clone(), y.title.clone(), raster.name.into()]]
                .into_iter()
                .chain(cells)
                .collect();
        }
        let mut headings = vec![
            "Series".into(),
            x.title.clone(),
            if self.is_listed() { "Item".into() } else { y.title.clone() },
        ];
        if self.series.iter().any(|series| !series.intervals.is_empty()) {
            headings.extend(["Low".into(), "High".into()]);
        }
        let mut rows = vec![headings];
        for series in &self.series {
            for (index, &(across, up)) in series.points.iter().enumerate() {
                let mut row = vec![
                    series.name.clone(),
                    number(across),
                    if self.is_listed() { y.describe(up) } else { number(up) },
                ];
                row.extend(
                    series
                        .intervals
                        .get(index)
                        .into_iter()
                        .flat_map(|(low, high)| [number(*low), number(*high)]),
                );
                row.resize(rows[0].len(), String::new());
                rows.push(row);
            }
        }
        let markers = self.markers.iter().map(|marker| (marker.label, marker.at));
        let rules = self.rules.iter().map(|rule| (rule.label, (rule.x, f64::NAN)));
        for (label, (across, up)) in markers.chain(rules).filter(|(_, at)| at.0.is_finite()) {
            let mut row = vec![label.into(), number(across), number(up)];
            row.resize(rows[0].len(), String::new());
            rows.push(row);
        }
        rows
    }

    /// How many of [`Self::rows`] are of pinned series. They come straight after the headings.
    pub fn pinned_rows(&self) -> usize {
        self.series.iter().filter(|series| series.pinned).map(|series| series.points.len()).sum()
    }

    pub fn csv_rows(&self) -> Vec<Vec<String>> {
        self.rows(exact)
    }

    pub fn table(&self) -> Html {
        let rows = self.rows(|value| upset_base::number::pretty(value, 4));
        let stride = rows.len().div_ceil(MAX_ROWS_SHOWN);
        html! {
            <div class="data scrolls" tabindex="0" role="group" aria-label="The chart’s values">
                <table>
                    if stride > 1 { <caption>{ format!("One row in {stride}; the CSV has them all.") }</caption> }
                    <thead><tr>for heading in rows[0].iter() { <th scope="col">{ heading }</th> }</tr></thead>
                    <tbody>for row in rows[1..].iter().step_by(stride) { <tr>for cell in row { <td>{ cell }</td> }</tr> }</tbody>
                </table>
            </div>
        }
    }
}
