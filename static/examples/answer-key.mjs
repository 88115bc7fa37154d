// An answer key from the core. Run it from the built site: node examples/answer-key.mjs
import { detect, tables } from "../upset-core.mjs";

for (const t_n of [5, 10, 20]) {
  console.log(`t_n = ${t_n}: max p_e = ${detect({ detection: { t_n } }).max_pe.toPrecision(3)}`);
}
console.log(`The future spacecraft lasts ${tables("preset=future").proposed.seu.mttc_days?.toFixed(1)} days.`);
