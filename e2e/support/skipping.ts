/** Declares a test or a group. Where there is an `obstacle` it is skipped aloud, as jest only counts skips. */
export function unless(obstacle, declare, title, body) {
  if (obstacle) process.stderr.write(`SKIP ${title}: ${obstacle}\n`);
  (obstacle ? declare.skip : declare)(title, body);
}
