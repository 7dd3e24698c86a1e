// A loop over an empty list, or an early return, would otherwise pass for a test.
beforeEach(() => expect.hasAssertions());
