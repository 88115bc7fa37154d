// Upset Lab's models. Each function takes a scenario or a link's fragment, and throws an Error
// that names the key if the input is bad. docs/parameters.md lists every key.

/** A number, or one as people type it, such as "60%" or "10^-6". */
export type Amount = number | string;
export type Settings = Record<string, Amount | boolean>;
export type Outcome = "masked" | "recovered" | "wrong" | "hang" | "trap" | "restart";
export type State = "NF" | "F" | "FB" | "E" | "ENF" | "D1" | "D2";
export type Technique = "recomputation" | "voting" | "coding" | "sequence" | "wait_loop" | "reasonableness";
export type Upset =
  | { step: number; cell: string; xor: number; check_xor?: number }
  | { step: number; cell: string; value: number }
  | { step: number; jump: [block: number, line: number] };

export interface Scenario {
  version?: 1;
  view?: "detection" | "simulator" | "scan" | "processor" | "catastrophe" | "exhibits" | "lessons" | "assignments";
  detection?: { times?: Amount[]; [key: string]: Amount | Amount[] | boolean | undefined };
  simulator?: { program?: string; source?: string; assembly?: string; stdin?: string; upsets?: Upset[]; random?: Settings; [key: string]: unknown };
  scan?: Settings;
  catastrophe?: Settings;
  [key: string]: unknown;
}

/** The seven-state model's single numbers. One that does not exist for the scenario is null. */
export interface Scalars {
  xi: number;
  max_pe: number;
  p_d: number;
  mean_time_to_detection: number | null;
  mean_latency_from_cycle_start: number | null;
  mean_latency: number | null;
  latency_loss: number | null;
  loss_fraction: number | null;
}
export interface Detection extends Scalars {
  caught_by: Record<"signal" | "function" | "diagnostic", number>;
  retry: Record<"success" | "survived", number>;
  idle: Record<"max_pe" | "p_d" | "loss_fraction", number | null>;
  states: Record<State | "t", number>[];
  notes: Partial<Record<keyof Scalars, string>>;
}
export type Schedule = Scalars & { t_n: number; t_p: number; t_v: number; cost: number | null };
export interface Advice {
  advice: "optimum" | "at_limit" | "no_diagnostic" | "unreachable";
  text: string;
  best: Schedule | null;
  trade_off: Schedule[];
}
export interface Risk {
  probability: number;
  mttc_days: number | null;
}
export type Tables = Record<"worst" | "ace" | "proposed" | "detailed" | "best", Record<"seu" | "mbu", Risk>> & {
  first_order_terms: number[];
  second_upset_probability: number;
  notes: string[];
};
export interface RunEvent {
  kind: "injection" | "spread" | "detection" | "recovery" | "repair" | "end";
  step: number;
  at: [block: number, line: number];
  upset: number | null;
  text: string;
  [detail: string]: unknown;
}
export interface Run {
  program: string;
  outcome: Outcome;
  gave_up_by: "restart" | "abandon" | "shutdown" | "watchdog" | null;
  steps: number;
  clean_steps: number | null;
  recovery_profile: Record<Technique, number>;
  outputs: number[];
  events: RunEvent[];
  notes: string[];
}
export interface Scan {
  program: string;
  steps: number;
  cells: number;
  failures: number;
  /** The sum of `risk_terms`, weighted by the scenario's `jump_bits` and `frame_steps`. */
  risk: number;
  risk_terms: Record<"flips" | "jumps" | "idle", number>;
  idle_bits: number;
  bit_flips: Record<Outcome, number>;
  jumps: Record<Outcome, number>;
  kinds: { kind: string; thesis: number | null; count: number; example: string }[];
  notes: string[];
  failures_by_variable: Record<string, number>;
  failures_by_statement: { line: number; struck_before: number; landed_on: number }[];
  catastrophe: Record<"thesis" | "measured" | "measured_inside", Risk>;
  detection: Record<string, number> | null;
}
/** A sampled share, with its 95% Wilson interval. */
export type Share = Record<"count" | "share" | "low" | "high", number>;
export interface Campaign {
  runs: number;
  outcomes: (Share & { outcome: Outcome })[];
  kinds: (Share & { kind: string; thesis: number | null })[];
  progress: Record<"period" | `${"ended" | "right"}${"" | "_low" | "_high"}`, number>[];
}

export interface Pairs {
  upsets: number;
  pairs: number;
  runs: number;
  /** Whether every pair was run. Each interval is then a point. */
  exact: boolean;
  failures: Share;
  /** The failing pairs whose two upsets are each survived alone. */
  joint_failures: Share;
  outcomes: Record<Outcome, number>;
  worst: { first: string; second: string; count: number; example: string }[];
}
export interface ProcessorRun {
  outcome: Outcome;
  steps: number;
  output_hex: string;
  /** The output, if it is text. */
  output_text: string | null;
  /** What the program writes to `stderr` with no upset. */
  log: string;
  detections: number;
  events: { step: number; text: string }[];
  /** The run frame by frame, if the program flies. The torque and the pointing error are `null` in a recorded world. */
  flight?: { frames: number; harm_frame: number | null; resets: number; commands: number[][] } & Record<"torque" | "pointing_error", number[] | null>;
  notes: string[];
}
/** What a scan says of a flight. The rates are `null` with a `function`, or a `fault_model` other than `flip`. */
export type FlightScan = Record<"frames" | "strike_from" | "struck_frames" | "frame_steps" | "struck_slots" | "busy_share" | "busiest_share" | "failures_asleep" | "seu_rate", number> &
  Record<"critical_bits" | "mean_days_to_harm" | "harms_per_day_coded", number | null> &
  Record<`harms_per_day_by_${"site" | "cause"}`, Record<string, number> | null>;
export type Site = "registers" | "pc" | "instruction" | "memory";
export type ProcessorScan = Record<Site, Record<Outcome, number>> &
  Record<`failures_by_${"function" | "variable" | "register" | "local" | "line"}`, Record<string, number>> & {
    steps: number;
    ram_bytes: number;
    outcomes: Record<Outcome, number>;
    failures: number;
    failures_by_site: Record<Site, number>;
    ram_bytes_used: number;
    /** Each line of the program's own text that meets a failure, with those of the library's code that it calls. */
    lines: { file: string; line: number; text: string | null; failures: number }[];
    /** Whether the lab's own compiler made the code. */
    compiler: "lab" | "other";
    memory_rules: "strict" | "lenient";
    fault_model: "flip" | "burst" | "skip" | "stuck";
    sites: Site[];
    function: string | null;
    steps_in_scope: number;
    /** The measured latencies, if the fault model is `stuck`. */
    latencies: (Record<"to_error" | "to_effect", Record<"count" | "mean" | "median" | "variation" | "distance", number>> & { immediate: number }) | null;
    /** Measured parameters for the seven-state model, if the fault model is `stuck`. */
    detection: Record<string, number> | null;
    /** The number of bits whose flip is a failure. It is `null` with a `function`, or a `fault_model` other than `flip`. */
    critical_bits: Record<"measured" | "bound", number>;
    /** The risk of catastrophe. It is `null` with a `function`, or a `fault_model` other than `flip`. */
    catastrophe: Record<"thesis" | "bound" | "measured", Risk>;
    /** These two are there only if the program flies. */
    harms_per_day?: number | null;
    flight?: FlightScan;
  };
export interface GradedEntry {
  file: string;
  student: string | null;
  student_id: string | null;
  eligible: boolean;
  failures: number | null;
  risk: number | null;
  marks: number;
  copy_of: string | null;
  reason: string | null;
}
/** The best of one student's files. */
export interface GradedStudent {
  student: string | null;
  student_id: string | null;
  marks: number;
  file: string;
  files: number;
  late: boolean;
  reason: string | null;
}
export interface Grades {
  assignment: string;
  score: "failures" | "risk";
  most_marks: number;
  entries: GradedEntry[];
  students: GradedStudent[];
}

export function detect(scenario?: Scenario | string): Detection;
export function optimize(scenario?: Scenario | string): Record<"weighted" | "target", Advice>;
export function prism(scenario?: Scenario | string): { model: string; properties: string; command: string; exact: boolean; erlang_order: number | null };
export function tables(scenario?: Scenario | string): Tables;
export function run(scenario?: Scenario | string): Run;
export function scan(scenario?: Scenario | string): Scan;
export function pairs(scenario?: Scenario | string): Pairs;
export function campaign(scenario?: Scenario | string): Campaign;
/**
 * A program for the processor. Bytes are an ELF file, a string may be assembly, and texts by their paths are files of assembly.
 * A scenario runs its `elf`, its `assembly`, its `executable` or its block program.
 */
export type ProcessorInput = Scenario | string | Uint8Array | Record<string, string>;
/** The settings of a flight. `docs/flight.md` defines each. */
export interface FlightKeys {
  world?: "none" | "antenna" | "recorded";
  /** The table of a recorded world, as CSV. */
  readings?: string;
  frames?: number;
  strike_from?: number;
  struck_frames?: number;
  watchdog?: number;
  friction?: number;
  tolerance?: number;
  grace?: number;
}
/** Keys that take the place of the scenario's own. */
export interface ProcessorOptions extends FlightKeys {
  /** The text that the program reads. */
  stdin?: string;
  frame_steps?: number;
  coding?: boolean;
  seu_rate?: number;
}
/** The RISC-V processor. */
export const processor: {
  run(input?: ProcessorInput, options?: ProcessorOptions): ProcessorRun;
  scan(input?: ProcessorInput, options?: ProcessorOptions): ProcessorScan;
  pairs(input?: ProcessorInput, options?: ProcessorOptions): Pairs;
  /** The ELF file of assembly, or of a scenario's block program. */
  build(scenario?: Scenario | string | Record<string, string>): Uint8Array;
};
/** The fragment, without `#`, that opens the page on this scenario. */
export function link(scenario?: Scenario | string): string;
export type Files = Record<string, string | Uint8Array>;
/**
 * Marks files, by name. The assignment is a built-in one's key or a file's text; by default, the lessons' job.
 * For an assignment in C the result must be awaited, and the folder `compiler` must lie beside this module.
 */
export function grade(files: Files, assignment?: string): Grades;
/** Marks one student's files as `grade` does, and gives the result as Gradescope's `results.json`. */
export function gradescope(files: Files, assignment: string): Promise<object>;
