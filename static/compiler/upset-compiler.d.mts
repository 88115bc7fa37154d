/** Upset Lab's compiler: Clang for the language and the optimising, and the lab's own code generator. */

export interface Flags {
  /** `O2` if it is left out. */
  optimise?: "O0" | "O1" | "O2" | "Os";
  /** `none` if it is left out. */
  harden?: "none" | "duplicate" | "triplicate";
}
export interface Diagnostic {
  severity: "error" | "warning" | "note";
  /** From 1. */
  line: number;
  /** In characters, from 1. */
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
  /** Is told the share that has been downloaded. */
  onProgress?: (share: number) => void;
}

/** Loads Clang ahead of the first `compile`. After a failure it can be called again. */
export function load(options?: Loading): Promise<void>;
/** Rejects only if Clang cannot be loaded or a flag is unknown. */
export function compile(text: string, flags?: Flags): Promise<Compiled>;
