// Exgen makes homework on grammars and parsing, and works out what is true of a grammar.
package main

import (
	"context"
	"os"

	"lookahead/internal/cli"
)

func main() {
	p := cli.New("exgen", "Make homework on grammars and parsing",
		"  exgen init ll1 --id hw1 --out hw1.yaml\n"+
			"  exgen preview hw1.yaml\n"+
			"  exgen build hw1.yaml --roster roster.csv --out hw1\n"+
			"  echo 'S -> a S b | ε' | exgen solve - --input 'a b'")
	addList(p)
	addInit(p)
	addPreview(p)
	addBuild(p)
	addRoster(p)
	addGrammar(p)
	addSolve(p)
	addTransform(p)
	addCompare(p)
	addAutograder(p)
	cli.AddAutograde(p)
	// Ctrl-C is left to end the process, which leaves the database whole.
	os.Exit(p.Run(context.Background(), os.Args[1:]))
}
