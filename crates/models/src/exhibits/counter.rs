//! The thesis's argument that a jump's chance of hitting a bad address does not depend on how many
//! bits of the program counter flip (section 4.2.3), worked by counting in its space of 256 addresses.

/// The bits of an address.
pub const BITS: u32 = 8;
/// The number of addresses, which the thesis calls AS.
pub const ADDRESSES: u32 = 1 << BITS;

/// Gives `count` scattered addresses to serve as the bad ones. They all differ, since an odd
/// multiplier visits every address once.
pub fn bad_addresses(count: u32) -> impl Iterator<Item = u32> + Clone {
    (0..count).map(|index| (index * 167 + 90) % ADDRESSES)
}

/// How many of the bad addresses lie within `flips` flipped bits of this one.
pub fn bad_within(address: u32, flips: u32, bad: u32) -> u32 {
    bad_addresses(bad).filter(|target| (target ^ address).count_ones() <= flips).count() as u32
}

/// The thesis's f(N, M): the addresses from which at most N flips can reach one of M bad ones.
pub fn origins(flips: u32, bad: u32) -> u32 {
    (0..ADDRESSES).filter(|address| bad_within(*address, flips, bad) > 0).count() as u32
}

/// The chance of landing on a bad address, from any address under any pattern of at most N flips.
pub fn landing_probability(flips: u32, bad: u32) -> f64 {
    let hits: u32 = (0..ADDRESSES).map(|address| bad_within(address, flips, bad)).sum();
    f64::from(hits) / f64::from(ADDRESSES * origins(flips, 1))
}
