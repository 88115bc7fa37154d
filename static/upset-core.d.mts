// Lets the examples be checked here, where the built module does not exist yet.
export * from "./module/upset-core.mjs";
