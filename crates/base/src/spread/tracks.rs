//! Merges a trail's places into as few tracks as a figure has room for.

use std::collections::{BTreeMap, BTreeSet};

use super::place::{Place, Role};

/// The track of the places that find no other.
const REST: &str = "other values";
/// The track of all library calls, where there is no room for one each.
const LIBRARY: &str = "library calls";

/// One row of a diagram.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Track {
    /// The name of the row's one place, or what its places have in common.
    pub name: String,
    /// What its places are to the program.
    pub role: Role,
    /// Whether the row is one register, whose name alone would not say so.
    pub is_register: bool,
}

/// The tracks, and the index of each place's track. `folds_calls` gives each library call one track,
/// even where its places would fit.
pub fn merged(places: &[Place], most: usize, folds_calls: bool) -> (Vec<Track>, Vec<usize>) {
    let is_data = |place: &Place| place.role == Role::Data;
    let apart = places.iter().filter(|place| !is_data(place));
    let room = most
        .saturating_sub(BTreeSet::from_iter(apart.clone().map(|place| &*place.family)).len())
        .max(3);
    let data: Vec<&Place> = places.iter().filter(|place| is_data(place)).collect();
    let mut data_names = names_of(&data, room, folds_calls).into_iter();
    let track_of = |place: &Place| {
        let name = match is_data(place) {
            true => data_names.next().unwrap_or(REST),
            false if apart.clone().filter(|other| other.family == place.family).count() > 1 => {
                &place.family
            }
            false => &place.name,
        };
        Track {
            name: name.into(),
            role: place.role,
            is_register: place.is_register() && name == place.name,
        }
    };
    let of_places: Vec<Track> = places.iter().map(track_of).collect();
    let mut tracks: Vec<Track> = Vec::new();
    for track in &of_places {
        if !tracks.contains(track) {
            let after = tracks.partition_point(|other| other.role <= track.role);
            tracks.insert(after, track.clone());
        }
    }
    let index = |track: &Track| tracks.iter().position(|other| other == track).unwrap_or(0);
    let indices = of_places.iter().map(index).collect();
    (tracks, indices)
}

/// The track's name for each place of data. It merges library calls first, then the largest families, and
/// last the places that the error reached latest.
fn names_of<'a>(places: &[&'a Place], room: usize, folds_calls: bool) -> Vec<&'a str> {
    let count = |names: &[&str]| BTreeSet::from_iter(names).len();
    let mut names: Vec<&str> = places.iter().map(|place| &*place.name).collect();
    let mut families: Vec<&str> = places.iter().map(|place| &*place.family).collect();
    if folds_calls || count(&names) > room {
        for (index, place) in places.iter().enumerate() {
            if let Some(call) = &place.call {
                (names[index], families[index]) = (call, LIBRARY);
            }
        }
    }
    let mut members: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for (family, name) in families.iter().zip(&names) {
        members.entry(family).or_default().insert(name);
    }
    members.retain(|_, names| names.len() > 1);
    while count(&names) > room
        && let Some((&largest, _)) = members.iter().max_by_key(|(_, names)| names.len())
    {
        members.remove(largest);
        for (name, _) in names.iter_mut().zip(&families).filter(|pair| *pair.1 == largest) {
            *name = largest;
        }
    }
    if count(&names) > room {
        let mut kept = Vec::new();
        for name in &mut names {
            if kept.len() + 1 < room && !kept.contains(name) {
                kept.push(*name);
            }
            *name = if kept.contains(name) { name } else { REST };
        }
    }
    names
}
