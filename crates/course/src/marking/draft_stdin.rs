//! Suggests an assignment's `stdin` terms, from the input that its reference was given.

use upset_lab::assignment_script::decimals_of;
use upset_processor::{Conditions, Program};

/// How many numbers are tested for being data. Testing one costs a whole run.
const MAX_NUMBERS: usize = 40;

/// A word as a plain decimal number, if it is one that a draw can hold.
fn number_in(word: &str) -> Option<f64> {
    let is_plain = word.len() <= 7 && word.chars().all(|c| c.is_ascii_digit() || "-.".contains(c));
    word.parse().ok().filter(|_| is_plain)
}

/// The lines of a program's input, with a draw in place of each number that is *data*: one that can
/// change without changing how the input is read, as a count or a menu's choice would.
pub fn suggested_lines(program: &Program) -> Vec<String> {
    if !program.reads_input() {
        return Vec::new();
    }
    let text = String::from_utf8_lossy(&program.image.input);
    let lines: Vec<Vec<&str>> = text.lines().map(|line| line.split(' ').collect()).collect();
    let reading = |lines: &[Vec<&str>]| {
        let input: String = lines.iter().map(|words| words.join(" ") + "\n").collect();
        let given = Conditions::reading(&input);
        let run = Program::load_under(program.executable.clone(), &given).ok()?;
        let unread = input.get(run.clean.input_read..)?.split_whitespace().count();
        run.clean.is_right.then_some((run.clean.reads_at_end, unread))
    };
    let usual = reading(&lines);
    let is_data = |line: usize, place: usize, value: f64| {
        let word = (value.round() + 1.0).to_string();
        let mut changed = lines.clone();
        changed[line][place] = &word;
        reading(&changed) == usual
    };
    let numbers = lines.iter().enumerate().flat_map(|(line, words)| {
        words.iter().enumerate().filter_map(move |(at, word)| Some((line, at, number_in(word)?)))
    });
    let data: Vec<_> = numbers.take(MAX_NUMBERS).filter(|it| is_data(it.0, it.1, it.2)).collect();
    let low = data.iter().map(|it| it.2).fold(f64::INFINITY, f64::min);
    let high = data.iter().map(|it| it.2).fold(low + 1.0, f64::max);
    let written = |(line, words): (usize, &Vec<&str>)| {
        let decimals = |at: usize| {
            data.iter().any(|it| (it.0, it.1) == (line, at)).then(|| decimals_of(words[at]))
        };
        let places: Vec<usize> = (0..words.len()).collect();
        let runs = places.chunk_by(|a, b| decimals(*a).is_some() && decimals(*a) == decimals(*b));
        let part = |run: &[usize]| match (decimals(run[0]), run.len()) {
            (None, _) => words[run[0]].into(),
            (Some(digits), 1) => format!("{{{low:.digits$} to {high:.digits$}}}"),
            (Some(digits), count) => format!("{{{count} from {low:.digits$} to {high:.digits$}}}"),
        };
        runs.map(part).collect::<Vec<String>>().join(" ")
    };
    lines.iter().enumerate().map(written).collect()
}
