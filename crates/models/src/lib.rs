//! The models that run no program of the user's: Shin and Lee's seven-state model of [`detection`],
//! McKay's tables of [`catastrophe`], and the small [`exhibits`].

pub mod catastrophe;
pub mod detection;
pub mod exhibits;
