// Runs a test program that was built for wasm32-unknown-unknown. It has no output there: a panic ends it with a trap,
// whose stack names the test.
import { readFileSync } from "node:fs";

Error.stackTraceLimit = 200;
// quickcheck asks for entropy before it is given its seed, and gets none.
const env = { __getrandom_v03_custom: () => 0 };
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { env });
try {
  process.exitCode = instance.exports.main(0, 0);
} catch (trap) {
  const ours = trap.stack.match(/\.wasm\._ZN\S*(suite|girard|reading)\S*/g)?.filter((frame) => !/_ZN\d(core|test)/.test(frame));
  console.error([trap, ...(ours ?? [])].join("\n  at "));
  process.exitCode = 101;
}
