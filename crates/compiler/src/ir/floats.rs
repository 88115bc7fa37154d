//! Reads floating-point constants, and names the function of the library that does an intrinsic's work.

use super::syntax::Value;
use super::types::Type;

/// The intrinsics that do just what the function of `math.h` with the same name does.
const MATH_FUNCTIONS: [&str; 30] = [
    "acos",
    "asin",
    "atan",
    "atan2",
    "ceil",
    "cos",
    "cosh",
    "exp",
    "exp10",
    "exp2",
    "floor",
    "fma",
    "ldexp",
    "llrint",
    "llround",
    "log",
    "log10",
    "log2",
    "lrint",
    "lround",
    "nearbyint",
    "pow",
    "rint",
    "round",
    "sin",
    "sinh",
    "sqrt",
    "tan",
    "tanh",
    "trunc",
];

/// The bits of a `float` or a `double`. LLVM writes either as a `double`, in decimal or as its bits in hexadecimal.
pub fn constant(text: &str, kind: &Type) -> Option<Value> {
    let double = match text.strip_prefix("0x") {
        Some(digits) => u64::from_str_radix(digits, 16).ok()?,
        None => text.parse::<f64>().ok()?.to_bits(),
    };
    let value = f64::from_bits(double);
    let bits = match kind.bits() {
        64 => double,
        // A cast need not keep the sign and the payload of a NaN.
        _ if value.is_nan() => (double >> 32 & 0xff80_0000) | (double >> 29 & 0x007f_ffff),
        _ => (value as f32).to_bits().into(),
    };
    Some(if bits == 0 { Value::Zero } else { Value::Number(bits.into()) })
}

/// The function of the library that a call of an intrinsic such as `llvm.sqrt.f32` is the same as, if there is one.
pub fn library_function(intrinsic: &str) -> Option<String> {
    let (name, types) = intrinsic.strip_prefix("llvm.")?.split_once('.')?;
    let (suffix, mode) = types.split('.').find_map(|kind| match kind {
        "f32" => Some(("f", "sf")),
        "f64" => Some(("", "df")),
        _ => None,
    })?;
    let name = match name {
        "powi" => return Some(format!("__powi{mode}2")),
        "minnum" | "minimumnum" => "fmin",
        "maxnum" | "maximumnum" => "fmax",
        // Rounding is always to the nearest, with ties to even.
        "roundeven" => "rint",
        _ if MATH_FUNCTIONS.contains(&name) => name,
        _ => return None,
    };
    Some(format!("{name}{suffix}"))
}
