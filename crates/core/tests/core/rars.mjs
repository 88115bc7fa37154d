// Runs each program of a JSON file in RARS, and prints a JSON list of their outputs.
// A program that RARS refuses, or does not run to its end, gets null.
import { readFileSync } from "node:fs";
import { argv, stdout } from "node:process";
import { RISCV, StopReason } from "@specy/risc-v";

function outputOf(source) {
  // RARS starts at the first instruction unless a setting says otherwise, but this package always starts at a global `main`.
  const machine = RISCV.makeRiscVFromSource(source.replace(".globl main", ""));
  if (machine.assemble().errors.some((error) => !error.isWarning)) return null;
  let output = "";
  for (const call of ["printInt", "printChar", "printString"]) machine.registerHandler(call, (value) => void (output += value));
  machine.initialize(false);
  try {
    // The package's types promise a number, but it gives Java's object, which holds that number.
    const reason = Object(machine.simulateWithLimit(2000)).$ordinal0;
    return [StopReason.NORMAL_TERMINATION, StopReason.CLIFF_TERMINATION].includes(reason) ? output : null;
  } catch {
    return null;
  }
}

stdout.write(JSON.stringify(JSON.parse(readFileSync(argv[2], "utf8")).map(outputOf)));
