//! Results as parameters vary.

use upset_base::Scale;
use upset_base::sorting::StableSort;

use super::model::Parameters;
use super::summary::{Quantity, Summary};

/// A number among the model's inputs.
#[derive(Clone, Copy, Debug)]
pub struct Input {
    key: &'static str,
    /// Selects the input's field of [`Parameters`]. It is `None` for ξ, which is not stored but
    /// follows from `t_p`.
    field: Option<fn(&mut Parameters) -> &mut f64>,
}

impl PartialEq for Input {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

macro_rules! inputs {
    ($($constant:ident $field:ident),*) => {
        impl Input {
            $(
                #[doc = concat!("`", stringify!($field), "`.")]
                pub const $constant: Self = Self { key: stringify!($field), field: Some(|p| &mut p.$field) };
            )*
            /// The coverage ξ of one diagnostic.
            pub const XI: Self = Self { key: "xi", field: None };
            /// Every input.
            pub const ALL: [Self; 15] = [$(Self::$constant,)* Self::XI];
        }
    };
}

inputs!(
    T_N t_n, C c, LAMBDA lambda, ALPHA alpha, BETA beta, GAMMA gamma, OMEGA omega, MU mu, NU nu,
    T_V t_v, TASK_TIME task_time, RECOVERY_FIXED recovery_fixed,
    RECOVERY_PER_LATENCY recovery_per_latency, T_P t_p
);

impl Input {
    /// Every input, with `c` before `t_n`, which is the order offered for a sweep's second axis.
    pub const C_FIRST: [Self; 15] = {
        let mut inputs = Self::ALL;
        inputs.swap(0, 1);
        inputs
    };

    /// The scenario key.
    pub const fn key(self) -> &'static str {
        self.key
    }

    /// Whether two inputs set the same thing: they are equal, or they are `t_p` and ξ.
    pub fn overlaps(self, other: Self) -> bool {
        self == other || [self, other].iter().all(|input| [Self::XI, Self::T_P].contains(input))
    }
}

/// Parameters, and which of `t_p` and ξ holds still when ω changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    /// The model's parameters.
    pub parameters: Parameters,
    /// The coverage ξ, if the diagnostic was given by that. `t_p` then follows from it.
    pub xi: Option<f64>,
}

impl Setting {
    /// The value of one input.
    pub fn get(&self, input: Input) -> f64 {
        let mut parameters = self.parameters;
        match input.field {
            Some(field) => *field(&mut parameters),
            None => self.xi.unwrap_or(parameters.xi()),
        }
    }

    /// A copy with one input changed.
    pub fn with(mut self, input: Input, value: f64) -> Self {
        match input.field {
            Some(field) => *field(&mut self.parameters) = value,
            None => self.xi = Some(value),
        }
        self.xi = self.xi.filter(|_| input != Input::T_P);
        if let Some(xi) = self.xi {
            self.parameters.t_p = self.parameters.t_p_for(xi);
        }
        self
    }

    /// The results of this setting; `None` if `c` is past 1, or no diagnostic can reach ξ.
    pub fn summary(&self) -> Option<Summary> {
        let is_possible = self.parameters.t_p.is_finite() && self.parameters.c <= 1.0;
        is_possible.then(|| Summary::of(&self.parameters))
    }

    /// One result, if it exists.
    pub fn result(&self, quantity: Quantity) -> Option<f64> {
        self.summary()?.get(quantity).ok()
    }

    /// The percentage by which 1% more of each input moves a result, the largest first.
    ///
    /// An input at its upper limit is lowered instead, and the sign turned.
    pub fn sensitivities(&self, quantity: Quantity) -> Vec<(Input, f64)> {
        let Some(base) = self.result(quantity).filter(|base| *base > 0.0) else {
            return Vec::new();
        };
        let change = |input: Input, percent: f64| {
            let moved =
                self.with(input, self.get(input) * (1.0 + percent / 100.0)).result(quantity)?;
            Some((input, 100.0 * (moved / base - 1.0) / percent))
        };
        let derived = if self.xi.is_some() { Input::T_P } else { Input::XI };
        let inputs =
            Input::ALL.into_iter().filter(|input| *input != derived && self.get(*input) > 0.0);
        let mut ranked: Vec<_> =
            inputs.filter_map(|i| change(i, 1.0).or_else(|| change(i, -1.0))).collect();
        ranked.stable_sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        ranked
    }
}

/// The results for work periods from 0.1 to 1000, widened to take in the present one.
pub fn period_sweep(parameters: &Parameters, points: usize) -> Vec<(Parameters, Summary)> {
    let varied = Scale::log(0.1, 1e3).including(parameters.t_n).points(points);
    varied.map(|t_n| Parameters { t_n, ..*parameters }).map(|p| (p, Summary::of(&p))).collect()
}

/// The `max_pe` that a system would have with no diagnostic, if it put out its result at the same
/// moment.
pub fn untested_risk(parameters: &Parameters) -> f64 {
    super::Solver::new(&parameters.without_diagnostic()).at(parameters.output_time()).error()
}

/// One result over two inputs, refined a row at a time.
#[derive(Clone, Debug, PartialEq)]
pub struct HeatMap {
    setting: Setting,
    axes: [(Input, Scale); 2],
    quantity: Quantity,
    /// The number of cells along each side of the finest finished grid.
    pub side: usize,
    /// The finest finished grid's values at the centres of its cells, row by row from the lowest.
    pub values: Vec<Option<f64>>,
    /// The rows computed so far of the next grid, which has twice as many cells along each side.
    finer: Vec<Option<f64>>,
}

impl HeatMap {
    const COARSEST: usize = 8;
    const FINEST: usize = 64;

    /// Computes the coarsest grid.
    pub fn new(setting: Setting, axes: [(Input, Scale); 2], quantity: Quantity) -> Self {
        let values = Vec::new();
        let finer = Vec::new();
        let mut map = Self { setting, axes, quantity, side: Self::COARSEST / 2, values, finer };
        while map.values.is_empty() {
            map.refine();
        }
        map
    }

    /// Computes one more row, and says whether any are left.
    pub fn refine(&mut self) -> bool {
        if self.side < Self::FINEST {
            let [(x, across), (y, up)] = self.axes;
            let side = 2 * self.side;
            let centre =
                |scale: Scale, index: usize| scale.value_at((index as f64 + 0.5) / side as f64);
            let row = self.setting.with(y, centre(up, self.finer.len() / side));
            self.finer
                .extend((0..side).map(|i| row.with(x, centre(across, i)).result(self.quantity)));
            if self.finer.len() == side * side {
                self.side = side;
                self.values = std::mem::take(&mut self.finer);
            }
        }
        self.side < Self::FINEST
    }
}
