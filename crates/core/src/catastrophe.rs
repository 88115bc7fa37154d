//! McKay's probability of catastrophe and mean time to it (1985, chapter 4).

pub use upset_models::catastrophe::{
    AUTONOMY_DAYS, Activity, FIRST_ORDER_CAUSES, Methodology, Preset, Risk, Spacecraft, Storage,
    UpsetKind,
};
