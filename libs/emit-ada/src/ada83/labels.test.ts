import { distinctLabels } from "./labels";

function respelled(...texts) {
  const actions = texts.map((text) => ({ words: text.split(" ").map((word) => ({ text: word })) }));
  const respellings = distinctLabels(actions);
  return actions.map(({ words }) => words.map((word) => respellings.get(word) ?? word.text).join(" "));
}

test("a label that an earlier action has gets a number that no word has, where it is a label", () => {
  expect(
    respelled("<< Done >> Done_2 ;", "goto DONE ; X . Done ; << Done >>", "<< Done >> << Own >>"),
  ).toEqual(["<< Done >> Done_2 ;", "goto Done_3 ; X . Done ; << Done_3 >>", "<< Done_4 >> << Own >>"]);
});
