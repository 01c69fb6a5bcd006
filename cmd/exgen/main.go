// Exgen makes homework on grammars and parsing, and works out what is true of a grammar.
package main

import (
	"os"

	"lookahead/internal/cli"
)

func main() {
	p := cli.New("exgen", "Make homework on grammars and top-down parsing",
		"  exgen init ll1 --out hw1.yaml\n  exgen build hw1.yaml --roster roster.csv --out hw1\n  echo 'S -> a S b | ε' | exgen solve - --input 'a b'")
	for _, add := range []func(*cli.Program){addList, addInit, addBuild, addGrammar, addSolve, addTransform, addCompare, addAutograder, cli.AddAutograde} {
		add(p)
	}
	os.Exit(p.Run())
}
