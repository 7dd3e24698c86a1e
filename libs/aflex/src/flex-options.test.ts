import { flexSettingsOf, sevenBitOf } from "./flex-options";

const settingsOf = (line) =>
  flexSettingsOf(
    line
      .split(" ")
      .map((word) => ({ start: 0, end: 0, name: word.split("=")[0], value: word.split("=")[1] })),
  );

test.each([
  ["CASELESS", { ignoreCase: true }],
  ["nocaseless", { ignoreCase: false }],
  ["nonocaseless", { ignoreCase: true }],
  ["caseless caseful", { ignoreCase: false }],
  ["prefix=a Prefix=b outfile=c", { prefix: "b" }],
  ["noyywrap unknown caseless=1", {}],
])("%s", (line, settings) => expect(settingsOf(line)).toEqual(settings));

test.each([
  ["7bit", "option"],
  ["full", "tables"],
  ["full ecs", undefined],
  ["8bit fast", undefined],
])("after %s, a scanner has 7 bits by: %s", (line, cause) =>
  expect(sevenBitOf(settingsOf(line))).toBe(cause),
);
