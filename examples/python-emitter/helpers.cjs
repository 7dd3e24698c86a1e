exports.helpers = {
  /** Where a set starts and stops, in turn, so that a binary search tells what is in it. */
  bounds: (set) => set.ranges.flatMap(({ first, last }) => [first, last + 1]),
};

/** The plan also holds sets that only its nested code tests. */
exports.prepare = ({ states, searchStates }) => ({
  edgeSets: [...new Set([...states, ...searchStates].flatMap(({ edges }) => edges.map(({ set }) => set)))],
});
