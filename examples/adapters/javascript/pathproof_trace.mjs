// Trace lines for `pathproof gate --trace PAPER`. Other runs of the gate pass over them.
import { writeSync } from "node:fs";

// console.log would make a system call for each line.
let pending = "";

/**
 * Prints one line. An array or set gives a field for each member, and Infinity gives `inf`.
 *
 *     trace("call", level, bound, sources);
 *     trace("pivots", pivots, "/", visited);
 */
export function trace(name, ...fields) {
  printLine(`@${name}`, fields);
}

/** The answer goes this way too, so that it stays behind the trace. */
export function printLine(...fields) {
  pending += `${words(fields).join(" ")}\n`;
  if (pending.length > 65536) flush();
}

export function flush() {
  let bytes = Buffer.from(pending);
  pending = "";
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(writeSync(1, bytes));
    } catch (error) {
      // Once anything has used console.log, a full pipe refuses a write instead of waiting.
      if (error.code !== "EAGAIN") throw error;
    }
  }
}

function words(field) {
  if (typeof field === "object") return Array.from(field).flatMap(words);
  return [field === Infinity ? "inf" : String(field)];
}
