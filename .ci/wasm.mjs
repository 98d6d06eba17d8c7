// Runs a test program that was built for wasm32-unknown-unknown. It has no output there: a panic ends it with a trap,
// whose stack names the test.
import { readFileSync } from "node:fs";

Error.stackTraceLimit = 60;
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
const start = Date.now();
process.exitCode = instance.exports.main(0, 0);
console.log(`status ${process.exitCode} after ${Date.now() - start} ms`);
