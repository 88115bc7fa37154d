//! How the assembler's time grows with its text, and how soon it refuses what passes a limit.

use std::time::Instant;

use upset_riscv::assembly::assemble;

fn milliseconds(text: &str, is_refused: bool) -> f64 {
    let once = |_| {
        let start = Instant::now();
        assert_eq!(assemble(text).is_err(), is_refused, "{}", &text[..text.len().min(60)]);
        1e3 * start.elapsed().as_secs_f64()
    };
    (0..3).map(once).fold(f64::MAX, f64::min)
}

/// Makes the line with a number.
type Line = fn(usize) -> String;

fn main() {
    let shapes: [(&str, Line); 7] = [
        ("instructions", |_| "addi t0, t0, 1\n".into()),
        ("labels", |n| format!("l{n}: j l{}\n", n / 2)),
        ("branches at the edge of their reach", |n| {
            format!(
                "l{n}: beqz a0, l{}\n",
                n.saturating_sub(if n % 1024 == 0 { 1025 } else { 1024 })
            )
        }),
        ("one line", |n| if n == 0 { "nop\n.data\n.word 0".into() } else { format!(", {n}") }),
        ("macros", |n| format!(".macro m{n} x\nli t0, \\x\n.endm\nm{n} 1\n")),
        ("sections", |n| format!(".section .text.f{n}\nnop\n")),
        ("names for registers", |n| format!(".eqv r{n} t0\nmv r{n}, t1\n")),
    ];
    for (name, line) in shapes {
        let [short, long] = [1000, 10_000]
            .map(|count| milliseconds(&(0..count).map(line).collect::<String>(), false));
        println!(
            "{name}: {short:.1} ms for 1,000, {long:.1} ms for 10,000: {:.0} times",
            long / short
        );
    }
    let excesses = [
        ("text", "nop\n".repeat(200_000)),
        ("depth", ".macro m\nm\n.endm\nm".into()),
        ("expansion", ".rept 1000000\nnop\n.endr".into()),
        ("empty expansions", ".macro m\n.endm\n.rept 1000000\nm\n.endr".into()),
        ("space", ".space 1000000\n".repeat(30_000)),
        ("alignment", ".text\n".to_owned() + &"nop\n.align 12\n".repeat(30_000)),
    ];
    for (name, text) in excesses {
        println!("past the limit on {name}: refused in {:.0} ms", milliseconds(&text, true));
    }
}
