import fc from 'fast-check';

// A flow is a tree of nodes. Branches and loops depend on the answer before them.
export const { nodes } = fc.letrec((tie) => ({
  nodes: fc.array(tie('node'), { minLength: 1, maxLength: 4 }),
  node: fc.oneof(
    { maxDepth: 2, withCrossShrink: true },
    fc.record({
      kind: fc.constantFrom('step', 'step', 'secret', 'load', 'commit'),
      id: fc.constantFrom('a', 'b', 'c'),
    }),
    fc.record({ kind: fc.constantFrom('step', 'commit'), id: fc.constantFrom('a', 'b') }),
    fc.record({ kind: fc.constantFrom('branch', 'loop'), body: tie('nodes') }),
  ),
}));
