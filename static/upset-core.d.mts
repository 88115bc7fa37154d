// Gives `tsc` the types of `../upset-core.mjs`, which the examples import but which exists only in the built site.
export * from "./module/upset-core.mjs";
