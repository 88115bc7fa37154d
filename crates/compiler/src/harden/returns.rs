//! Keeps a second copy of each saved return address, and compares the two before a return.
//!
//! The signature catches most wrong returns, but not one that lands on a `ret`, which then returns to itself for ever.
//! A saved address is exposed for the whole of a call, so such returns are most of what gets through in deeply nested code.

use upset_riscv::file::Addition;
use upset_riscv::instruction::Operation::{Bne, Lw, Sw};

use super::copies::mismatch_if;
use crate::machine::{
    Address, Code, Condition, Instruction, Keep, RA, Register, Statement, virtual_register,
};

/// Where `emit` saves the return address, from the top of the frame.
const SAVED_AT: i32 = -4;

/// Guards the return address of a hardened function, if it saves one.
pub fn guard(code: &mut Code) {
    if code.instructions().all(|instruction| instruction.callee().is_none()) {
        return;
    }
    let copy_at = Address::new(Register::SP, code.local_bytes as i32);
    code.local_bytes += 4;
    let load = |to, address| Instruction::Load { operation: Lw, to, address, keep: Keep::Always };
    for block in &mut code.blocks {
        for statement in std::mem::take(&mut block.statements) {
            let origin = statement.origin;
            let added = |addition, instruction| Statement {
                addition: Some(addition),
                ..Statement::new(instruction, origin)
            };
            match statement.instruction {
                Instruction::Entry(_) => {
                    let (value, address) = (Register::Physical(RA), copy_at.clone());
                    let store = Instruction::Store { operation: Sw, value, address };
                    block.statements.extend([statement, added(Addition::Copy, store)]);
                }
                Instruction::Return(_) => {
                    let [place, saved, copy] =
                        [0, 1, 2].map(|index| virtual_register(code.registers + index).into());
                    code.registers += 3;
                    code.owners.extend([0, 0, 1]);
                    let check = [
                        load(copy, copy_at.clone()),
                        Instruction::AboveFrame(place, SAVED_AT),
                        load(saved, Address::new(place, 0)),
                        mismatch_if(Condition(Bne, [saved, copy])),
                    ];
                    block.statements.extend(check.map(|step| added(Addition::Check, step)));
                    block.statements.push(statement);
                }
                _ => block.statements.push(statement),
            }
        }
    }
}
