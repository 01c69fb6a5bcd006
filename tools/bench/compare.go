package main

import (
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
)

var metric = regexp.MustCompile(`([\d.]+) (median-ms|slowest-ms|%proved|%decided)`)

// compare reads the Go benchmark of the checker, which needs the tests' random rewrites.
func (b *bench) compare() error {
	command := exec.Command("go", "test", "./internal/oracle/equiv",
		"-run", "^$", "-bench", "ClassroomPairs", "-benchtime", "1x")
	out, err := command.CombinedOutput()
	if err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	for line := range strings.Lines(string(out)) {
		work := "compare, correct rewrites: "
		if strings.Contains(line, "/slipped") {
			work = "compare, rewrites with a slip: "
		}
		for _, match := range metric.FindAllStringSubmatch(line, -1) {
			b.addMetric(work, match[1], match[2])
		}
	}
	return nil
}

func (b *bench) addMetric(work, figure, unit string) {
	value, _ := strconv.ParseFloat(figure, 64) // the pattern has only digits
	switch unit {
	case "median-ms":
		b.add(work+"median", seconds(value/1000), "", "", "≤ 2 ms", value <= 2)
	case "slowest-ms":
		b.add(work+"slowest", seconds(value/1000), "", "", "≤ 1 s", value <= 1000)
	case "%proved":
		b.add(work+"proved", figure+"%", "", "", "≥ 99%", value >= 99)
	case "%decided":
		b.note(work+"decided", figure+"%", "", "")
	}
}
