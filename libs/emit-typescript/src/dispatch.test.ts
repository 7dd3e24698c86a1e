import { dispatch } from "./dispatch";

/** Handlers with these numbers of outcomes, each with a block of code of its own. */
function dispatched(sizes, isAllowed = true) {
  const handlers = sizes.map((size, index) => {
    const statements = [{ op: "code", number: index + 1 }];
    const outcomes = Array.from({ length: size }, () => ({ mayYield: true, action: { statements } }));
    return { number: index + 1, outcomes, statements, actions: [], mayYield: true };
  });
  const data = { handlers, outcomes: handlers.flatMap(({ outcomes }) => outcomes), options: {} };
  return dispatch(data, [], { allow: () => isAllowed });
}

test("the handler with most outcomes is the default", () => {
  expect(dispatched([1, 3, 2]).orderedHandlers.map(({ number }) => number)).toEqual([1, 3, 2]);
});

test("the switch goes by handler once it would have 17 labels", () => {
  expect(dispatched([16, 20]).handlerOfOutcome).toEqual([]);
  expect(dispatched([17, 20]).handlerOfOutcome).toEqual([...Array(17).fill(1), ...Array(20).fill(2)]);
});

test("33 handlers that differ only in their code become one", () => {
  expect(dispatched(Array(32).fill(1)).orderedHandlers).toHaveLength(32);
  const { orderedHandlers, actionOfOutcome } = dispatched(Array(33).fill(1));
  expect([orderedHandlers.length, actionOfOutcome[32]]).toEqual([1, "action33"]);
});

test("the user's templates get whole handlers, and a label for each outcome", () => {
  const { orderedHandlers, ...rest } = dispatched(Array(33).fill(3), false);
  expect(orderedHandlers).toHaveLength(33);
  expect(rest).toMatchObject({ handlerOfOutcome: [], actionOfOutcome: [], outcomesSetFirst: 0 });
});
