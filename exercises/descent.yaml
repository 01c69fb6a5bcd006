# Students' parsers run in Lookahead's own interpreter, never as code.
id: descent
title: Recursive descent

exercises:
  - id: read
    title: Reading a parser
    generate: {ebnf: true, difficulty: medium}
    ask: [guards, calls]
  - id: write                 # another grammar, since the first exercise prints its parser
    title: Writing a parser
    generate: {ebnf: true, difficulty: medium}
    ask: [{kind: parser, points: 4}]
