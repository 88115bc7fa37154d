//! Counts, each with a bar.

use upset_base::number::count;
use yew::prelude::*;

use super::table::Table;
use crate::palette::Ink;

pub fn bar_list(
    title: &'static str,
    [name, value]: [&'static str; 2],
    rows: impl IntoIterator<Item = (String, u64, Ink)>,
) -> Html {
    let rows: Vec<_> = rows.into_iter().collect();
    let largest = rows.iter().map(|row| row.1).max().unwrap_or(0).max(1) as f64;
    html! {
        <Table {title} class="bars" headings={vec![name, value, "Bar"]} is_plain=true>
            <tbody>
                for (name, value, ink) in rows {
                    <tr>
                        <th scope="row">{ name }</th>
                        <td translate="no">{ count(value) }</td>
                        <td><i style={format!("width:{}%;{}", 100.0 * value as f64 / largest, ink.style())} /></td>
                    </tr>
                }
            </tbody>
        </Table>
    }
}
