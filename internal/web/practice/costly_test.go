package practice_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"runtime"
	"strings"
	"testing"

	"lookahead/internal/testkit/costly"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/web/practice"
)

// costlyGrammars are inside the limits of the page.
func costlyGrammars() []costly.Grammar {
	terminals := func(count int) string {
		var alternatives []string
		for n := range count {
			alternatives = append(alternatives, fmt.Sprint("t", n))
		}
		return strings.Join(alternatives, " | ")
	}
	return append(costly.Grammars(1900, 100),
		costly.Grammar{Name: "many lookaheads", Text: "E -> A A A A A\nA -> ε | i | + | " + terminals(96)},
		costly.Grammar{Name: "fewer lookaheads", Text: "E -> A A A A A\nA -> ε | i | + | " + terminals(12)},
	)
}

func analysisForm(text string, k int, isEBNF bool) string {
	form := url.Values{"grammar": {text}, "k": {fmt.Sprint(k)}, "input": {strings.Repeat("i + ", 19) + "i"}}
	if isEBNF {
		form.Set("ebnf", "on")
	}
	return form.Encode()
}

func TestARequestPastTheBudgetIsRefusedByName(t *testing.T) {
	rounds.NeedsAll(t)
	s := newSite(t, practice.Options{OwnGrammars: true})
	all := costlyGrammars()
	for _, body := range []string{analysisForm(all[0].Text, 1, false), analysisForm(all[len(all)-2].Text, 4, false)} {
		response := s.request(http.MethodPost, "/analyse", body)
		if response.Code != http.StatusBadRequest || !strings.Contains(response.Body.String(), "past the limit of 100") {
			t.Errorf("the status is %d, for %.60s", response.Code, body)
		}
	}
}

func TestWorkStopsWhenTheClientHasGone(t *testing.T) {
	s := newSite(t, practice.Options{OwnGrammars: true})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	// A request that is already cancelled may or may not be given a processor, so several are sent.
	for range 20 {
		body := strings.NewReader(analysisForm("E -> i + E | i", 2, false))
		response := httptest.NewRecorder()
		s.ServeHTTP(response, httptest.NewRequestWithContext(ctx, http.MethodPost, "/analyse", body))
		if strings.Contains(response.Body.String(), "<table") {
			t.Fatal("the analysis was made for nobody")
		}
	}
}

func FuzzCostOfAnAnalysis(f *testing.F) {
	const mostAllocated = 1500 << 20
	s := newSite(f, practice.Options{OwnGrammars: true})
	for i, g := range costlyGrammars() {
		if !testing.Short() || i == 0 {
			f.Add(g.Text, uint8(i), i%3 == 0)
		}
	}
	f.Fuzz(func(t *testing.T, text string, k uint8, isEBNF bool) {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		s.request(http.MethodPost, "/analyse", analysisForm(text, 1+int(k%4), isEBNF))
		runtime.ReadMemStats(&after)
		if cost := after.TotalAlloc - before.TotalAlloc; cost > mostAllocated {
			t.Errorf("the request allocates %d MB", cost>>20)
		}
	})
}

func BenchmarkCostlyAnalyses(b *testing.B) {
	s := newSite(b, practice.Options{OwnGrammars: true})
	for _, g := range costlyGrammars() {
		for _, k := range []int{1, 2, 4} {
			b.Run(fmt.Sprint(g.Name, " ", k), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					page := s.request(http.MethodPost, "/analyse", analysisForm(g.Text, k, k == 2))
					b.ReportMetric(float64(page.Body.Len())/1e6, "MB-page")
				}
			})
		}
	}
}
