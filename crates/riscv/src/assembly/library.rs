//! The members of the C library.
//!
//! A *member* is one C file of `content/riscv/library`, as in an archive. The first member that
//! defines a name gives it. The tests in `tests/library.rs` name each other place that a function
//! must be added to.

use std::collections::BTreeMap;
use std::sync::LazyLock;

macro_rules! content {
    ($($path:expr),*) => {
        include_str!(concat!("../../../../content/riscv/", $($path),*))
    };
}

macro_rules! members {
    ($($name:literal)*) => {
        &[$(Member { name: $name, assembly: content!("library/", $name, ".s") }),*]
    };
}

/// The C library's first member, as assembly that GNU's and Clang's assemblers take too.
pub const LIBRARY: &str = MEMBERS[0].assembly;

/// Every member of the library, in the order in which they are searched.
pub const MEMBERS: &[Member] = members!(
    "library"
    "system"
    "streams" "print" "scan" "no_floats" "float_formats"
    "heap" "sort" "random" "integers" "strings" "errors" "environment" "glibc_names"
    "multiply"
    "softfloat" "wide" "decimal" "float_text" "float_reading"
    "math_parts" "math_exact" "math_roots" "math_powers" "math_circular" "math_angles"
    "math_hyperbolic" "math_special"
);

/// The member whose `printf` and `scanf` convert floating point. It is searched first if the
/// program [converts floats](super::converts_floats), and otherwise not at all.
const FLOAT_FORMATS: &str = "float_formats";

/// One file of the library.
#[derive(Debug)]
pub struct Member {
    /// The name of its files, without `.c` or `.s`.
    pub name: &'static str,
    /// Its code, in which every global name is weak and every function has a section of its own.
    pub assembly: &'static str,
}

impl Member {
    /// The names that the member offers to other files.
    pub fn exports(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.assembly.lines().filter_map(|line| Some(line.trim().strip_prefix(".weak")?.trim()))
    }
}

/// The members that a program is linked with, in the order in which they are searched.
pub fn members(converts_floats: bool) -> impl Iterator<Item = &'static Member> {
    let first = MEMBERS.iter().filter(move |one| converts_floats && one.name == FLOAT_FORMATS);
    first.chain(MEMBERS.iter().filter(|one| one.name != FLOAT_FORMATS))
}

/// Each name that the library offers to a program, with the member that gives it.
pub fn library_index(converts_floats: bool) -> &'static BTreeMap<&'static str, &'static Member> {
    static INDEXES: [LazyLock<BTreeMap<&str, &Member>>; 2] =
        [LazyLock::new(|| index_of(members(false))), LazyLock::new(|| index_of(members(true)))];
    &INDEXES[usize::from(converts_floats)]
}

fn index_of(
    members: impl Iterator<Item = &'static Member>,
) -> BTreeMap<&'static str, &'static Member> {
    let mut index = BTreeMap::new();
    for member in members {
        for name in member.exports() {
            index.entry(name).or_insert(member);
        }
    }
    index
}
