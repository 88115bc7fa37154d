/** Upset Lab's compiler: Clang for the language and the optimising, and the lab's own code generator. */

export interface Flags {
  /** Clang's level of optimisation; by default `O2`. */
  optimise?: "O0" | "O1" | "O2" | "Os";
  /** The defence that the code generator adds; by default `none`. */
  harden?: "none" | "duplicate" | "triplicate";
}
export interface Diagnostic {
  severity: "error" | "warning" | "note";
  /** The path of the file, if the program was given as files and the remark is on one of them. */
  file?: string;
  /** The line in that file, or else in the text, counted from 1. */
  line: number;
  /** The column in characters, counted from 1. */
  column: number;
  message: string;
}
export interface Compiled {
  /** An ELF file that holds the text too, or `null` after an error. */
  elf: Uint8Array | null;
  assembly: string | null;
  diagnostics: Diagnostic[];
}
export interface Loading {
  /** Where Clang's file lies; by default, beside the module. */
  folder?: string | URL;
  /** Is called with the share of Clang's file that has been downloaded, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** Loads Clang ahead of the first `compile`. After a failure, `load` can be called again. */
export function load(options?: Loading): Promise<void>;
/**
 * Compiles C: a text, or the text of each of several files by its path, such as `control/pid.h`.
 * Mistakes come as diagnostics; the promise rejects only if Clang cannot be loaded or a flag is unknown.
 */
export function compile(program: string | Record<string, string>, flags?: Flags): Promise<Compiled>;
