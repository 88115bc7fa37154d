//! The inputs of the catastrophe analysis.

use upset_models::catastrophe::{Preset, Spacecraft};

use crate::Scenario;
use crate::scenario::keys::*;
use crate::scenario::{Group, Parameter};

impl Scenario {
    /// The spacecraft that `preset` names.
    pub fn preset(&self) -> Preset {
        self.value(&PRESET)
    }

    /// Whether the spacecraft is exactly its preset, so that the printed tables apply.
    pub fn is_at_preset(&self) -> bool {
        let overrides = |p: &&Parameter| p.group == Group::Catastrophe && p.id != PRESET.id;
        !ALL.iter().copied().filter(overrides).any(|parameter| self.is_set(parameter))
    }

    /// The inputs of the catastrophe analysis.
    pub fn spacecraft(&self) -> Spacecraft {
        Spacecraft {
            seu_rate: self.value(&SEU_RATE),
            mbu_rate: self.value(&MBU_RATE),
            main_bits: self.value(&MAIN_BITS),
            internal_bits: self.value(&INTERNAL_BITS),
            critical_registers: self.value(&CRITICAL_REGISTERS),
            critical_flip_flops: self.value(&CRITICAL_FLIP_FLOPS),
            word_bits: self.value(&WORD_BITS),
            wait_loop: self.value(&WAIT_LOOP),
            p_main: self.value(&P_MAIN),
            p_processor: self.value(&P_PROCESSOR),
            p_sequence: self.value(&P_SEQUENCE),
            action_statements: self.value(&ACTION_STATEMENTS),
            address_bits: self.value(&ADDRESS_BITS),
            blocks: self.value(&BLOCKS),
            sections: self.value(&SECTIONS),
            control_variables: self.value(&CONTROL_VARIABLES),
            reasonable_values: self.value(&REASONABLE_VALUES),
            loops_per_second: self.value(&LOOPS_PER_SECOND),
        }
    }
}
